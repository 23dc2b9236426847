"""The stability chart of the benchmark slot by semi-discretisation in 40 steps, batched, on one thread.

The method is from Insperger and Stépán, "Updated semi-discretization method for periodic delay-differential
equations with discrete delay" (2004). All the depths of a speed go through each step together, the exponential
is in closed form, and the monodromy matrix is built row by row, without full matrix products.

Usage: lobes.py SPEEDS DEPTHS. It prints the first unstable depth at 5,000 rpm, which is 0.480 mm on a fine
grid; the exact limit is 0.4086 mm.
"""

import os
import sys
import time

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import numpy as np

STEPS, TEETH, KT, KR = 40, 2, 600e6, 200e6
OMEGA, DAMPING, STIFFNESS = 2 * np.pi * 922, 0.011, 1.34005e6

# The mean directional factor of each step; one tooth is always in the slot.
phi = (np.arange(STEPS * 50).reshape(STEPS, -1) + 0.5) * np.pi / (STEPS * 50)
FACTORS = (np.sin(phi) * (KT * np.cos(phi) + KR * np.sin(phi))).mean(axis=1)


def largest_multipliers(rpm, depths):
    step, decay = 60 / (rpm * TEETH * STEPS), DAMPING * OMEGA
    cutting = (OMEGA**2 / STIFFNESS * FACTORS[:, None] * depths)[:, :, None]
    spring = OMEGA**2 + cutting
    damped = np.sqrt(spring - decay**2 + 0j)
    fade = np.exp(-decay * step)
    cos, sin = fade * np.cos(damped * step).real, fade * (np.sin(damped * step) / damped).real
    # The state is the velocity, then the displacements from the oldest to the present one.
    unit = np.broadcast_to(np.eye(STEPS + 2)[:, None, :], (STEPS + 2, len(depths), STEPS + 2))
    rate, places = unit[0], list(unit[1:])
    for i in range(STEPS):
        rest = cutting[i] / spring[i] * (places[i] + places[i + 1]) / 2
        offset = places[-1] - rest
        places.append(rest + (cos[i] + decay * sin[i]) * offset + sin[i] * rate)
        rate = (cos[i] - decay * sin[i]) * rate - spring[i] * sin[i] * offset
    monodromy = np.stack([rate, *places[STEPS:]], axis=1)
    return np.abs(np.linalg.eigvals(monodromy)).max(axis=1)


start = time.perf_counter()
speeds, depths = np.linspace(5000, 25000, int(sys.argv[1])), np.linspace(0, 10e-3, int(sys.argv[2]) + 1)[1:]
unstable = np.array([largest_multipliers(rpm, depths) >= 1 for rpm in speeds])
seconds = time.perf_counter() - start
limit = depths[unstable[0].argmax()]
if not 0.479e-3 < limit < 0.481e-3 + depths[0]:
    sys.exit(f"the limit at 5,000 rpm is {limit * 1e3:.3f} mm, and this method should give 0.480")
print(f"first unstable depth at 5,000 rpm: {limit * 1e3:.3f} mm")
print(f"seconds={seconds}")
