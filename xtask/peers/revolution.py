"""Milling forces by axial slices, with the fewest slices that come within 0.1% of the exact forces in a file.

The error is the largest over the revolution, as a share of each component's peak. Only one tooth is computed;
the others are copies of it, turned by the pitch.
"""

import statistics
import sys
import timeit

import numpy as np

POINTS, TEETH, DIAMETER, HELIX, DEPTH, FEED = 3600, 6, 16.0, np.radians(30.0), 6.0, 0.055
ENTRY, EXIT = 0.0, np.pi
KTC, KRC, KAC, KTE, KRE, KAE = 750.0, 250.0, 100.0, 25.0, 30.0, 5.0


def revolution(slices):
    lag = (np.arange(slices) + 0.5) * (DEPTH / slices) * 2 * np.tan(HELIX) / DIAMETER
    phi = (np.arange(POINTS)[:, None] * (2 * np.pi / POINTS) - lag) % (2 * np.pi)
    cutting = (phi >= ENTRY) & (phi < EXIT)
    sin, cos = np.sin(phi), np.cos(phi)
    chip = FEED * sin
    tangential, radial = (KTC * chip + KTE) * cutting, (KRC * chip + KRE) * cutting
    elements = (-tangential * cos - radial * sin, tangential * sin - radial * cos, (KAC * chip + KAE) * cutting)
    tooth = np.stack([element.sum(axis=1) for element in elements], axis=1) * (DEPTH / slices)
    return np.tile(tooth.reshape(TEETH, -1, 3).sum(axis=0), (TEETH, 1))


exact = np.loadtxt(sys.argv[1], delimiter=",")
for slices in range(1, 500):
    error = (np.abs(revolution(slices) - exact).max(axis=0) / np.abs(exact).max(axis=0)).max()
    if error <= 1e-3:
        break
else:
    sys.exit("slicing does not converge to the given forces")
print(f"{slices} slices, error {error:.3%}")
print(f"seconds={statistics.median(timeit.repeat(lambda: revolution(slices), number=1, repeat=21))}")
