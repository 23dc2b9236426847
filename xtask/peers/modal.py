"""Modes of a receptance by sdypy-EMA: poles by LSCF, then modal constants by LSFD.

It is told roughly where the three main peaks lie, and only its fit is timed. Each of its modes must have one of
ours within 2%.
"""

import json
import os
import sys
import time

os.environ.setdefault("MPLBACKEND", "Agg")

import numpy as np
from sdypy import EMA

PEAKS = [1070, 1975, 2610]

frequency, real, imaginary = np.loadtxt(sys.argv[1], unpack=True)
start = time.perf_counter()
model = EMA.Model(real + 1j * imaginary, frequency, lower=500, upper=3500, pol_order_high=40, frf_form="receptance")
model.get_poles(show_progress=False)
model.select_closest_poles(PEAKS)
model.get_constants()
seconds = time.perf_counter() - start

with open(sys.argv[2], encoding="utf-8") as file:
    quantities = json.load(file)["analyses"][0]["quantities"]
ours = np.array([it["value"] for name, it in quantities.items() if ".mode." in name and name.endswith(".frequency")])
if any(np.abs(ours / theirs - 1).min() > 0.02 for theirs in model.nat_freq):
    sys.exit(f"the modes differ: {model.nat_freq} against {ours}")
print(model.nat_freq)
print(f"seconds={seconds}")
