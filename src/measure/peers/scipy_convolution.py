"""The potential of a ball of voxels in 256^3, by a zero-padded FFT convolution on two threads.

Usage: scipy_convolution.py RADIUS. The kernel's transform is timed; the gradient is left out.
"""

import sys
import time

import numpy as np
from scipy import fft

SIZE = 256
radius = float(sys.argv[1])
z, y, x = np.ogrid[:SIZE, :SIZE, :SIZE]
r = np.sqrt((x - 127.8) ** 2 + (y - 127.1) ** 2 + (z - 127.6) ** 2)

start = time.perf_counter()
z, y, x = np.ogrid[: SIZE + 1, : SIZE + 1, : SIZE + 1]
kernel = 1 / np.sqrt(np.maximum(x * x + y * y + z * z, 1))
kernel[0, 0, 0] = 3 * np.log(2 + np.sqrt(3)) - np.pi / 2  # the integral over the voxel itself
fold = np.minimum(np.arange(2 * SIZE), 2 * SIZE - np.arange(2 * SIZE))
symbol = fft.dctn(kernel / (4 * np.pi), type=1, workers=2)[fold][:, fold]
spectrum = fft.rfftn((r < radius).astype(float), s=(2 * SIZE,) * 3, workers=2)
spectrum *= symbol
potential = fft.irfftn(spectrum, workers=2, overwrite_x=True)[:SIZE, :SIZE, :SIZE]
seconds = time.perf_counter() - start

exact = np.where(r < radius, radius**2 / 2 - r**2 / 6, radius**3 / (3 * r))
print(f"{seconds:.1f} | {100 * np.abs(potential / exact - 1).max():.3f}")
