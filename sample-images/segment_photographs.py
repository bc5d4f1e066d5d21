"""Segments two CC0 photographs that scikit-image ships, and writes the masks beside this file.

Needs Debian's python3-skimage and python3-tifffile.
"""

from pathlib import Path

import numpy as np
import tifffile
from scipy import ndimage
from skimage import data, filters, measure, morphology, transform


def largest_piece(mask: np.ndarray) -> np.ndarray:
    pieces = measure.label(mask, connectivity=1)
    return pieces == 1 + np.bincount(pieces.ravel())[1:].argmax()


def cell() -> np.ndarray:
    """Otsu's threshold of the blurred phase image, cropped round the cell."""
    phase = filters.gaussian(data.cell(), sigma=2)
    mask = ndimage.binary_fill_holes(largest_piece(phase > filters.threshold_otsu(phase)))
    return mask[275:475, 330:530]


def vessels() -> np.ndarray:
    """Dark ridges of the green channel at half size, within the field of view."""
    photograph = transform.downscale_local_mean(data.retina()[:1410, :1410], (2, 2, 1))
    field = ndimage.binary_erosion(photograph[..., 0] > 40, iterations=12)
    green = photograph[..., 1]
    contrast = green / (filters.gaussian(green, sigma=12) + 1)
    ridges = filters.sato(contrast, sigmas=(1.5, 2, 3), mode="reflect") * field
    low, high = np.percentile(ridges[field], (88, 97))
    mask = filters.apply_hysteresis_threshold(ridges, low, high)
    return morphology.remove_small_holes(morphology.remove_small_objects(mask, 300), 12)


def save(name: str, mask: np.ndarray, **calibration) -> None:
    pixels = mask.astype(np.uint8) * 255
    path = Path(__file__).with_name(name)
    tifffile.imwrite(path, pixels, imagej=True, compression="zlib", **calibration)


if __name__ == "__main__":
    save("cell-mask.tif", cell(), resolution=((1000, 107), (1000, 107)), metadata={"unit": "micron"})
    save("retina-vessels.tif", vessels())
