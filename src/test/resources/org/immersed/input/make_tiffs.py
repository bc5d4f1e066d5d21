"""Writes the TIFF fixtures beside this file, with tifffile and with libtiff through Pillow and ImageMagick.

Plane p of every file holds x + 3 y + 5 p at pixel (x, y), times the factor that its test names.
"""

import os
import subprocess
from pathlib import Path

import numpy as np
from PIL import Image
from tifffile import TiffWriter, imwrite

os.chdir(Path(__file__).parent)
p, y, x = np.mgrid[:12, :18, :20]
planes = x + 3 * y + 5 * p
small = {"compression": "zlib"}

imwrite("predictor16.tif", (300 * planes[:2]).astype("u2"), predictor=True, rowsperstrip=5, **small)
imwrite("tiled-big-endian.tif", planes[:2].astype("u2"), tile=(16, 16), byteorder=">", **small)
imwrite("bigtiff.tif", planes[:2].astype("u1"), bigtiff=True)
imwrite("uint32.tif", (100_000 * planes[:2]).astype("u4"), **small)
imwrite("int64.tif", planes[:2].astype("i8"), **small)
imwrite("int16.tif", -planes[:2].astype("i2"), **small)
imwrite("float64.tif", planes[:2] / 4, **small)
imwrite("float16.tif", (-planes[:2] / 4).astype("f2"), **small)
imwrite("bool.tif", planes[0] > 30)
imwrite("huge-ids.tif", (2**24 + planes[0]).astype("u4"), **small)
imwrite("interleaved.tif", np.moveaxis(planes[:2] / 4, 0, 2).astype("f4"), planarconfig="contig", **small)
imwrite("four-planes.tif", planes[:4].astype("u1"), **small)
imwrite("array-4d.tif", planes.reshape(6, 2, 18, 20).astype("u1"), **small)
imwrite("array-tyx.tif", planes[:2].astype("u1"), metadata={"axes": "TYX"}, **small)
imwrite("array-batch.tif", planes[None, None, :2].astype("u1"), **small)
imwrite("one-directory.tif", planes[:2].astype("u1"), imagej=True, truncate=True, metadata={"axes": "ZYX"})
first, second = (Image.fromarray(plane) for plane in (planes[:2] / 4).astype("f4"))
first.save(
    "predictor-float.tif", compression="tiff_lzw", tiffinfo={317: 3}, save_all=True, append_images=[second]
)
sizes = {"PhysicalSizeX": 0.2, "PhysicalSizeY": 0.2, "PhysicalSizeZ": 900, "PhysicalSizeZUnit": "nm"}
imwrite(
    "czyx.ome.tif",
    planes.reshape(2, 6, 18, 20).astype("u1"),
    metadata={"axes": "CZYX", **sizes},
    **small,
)
with TiffWriter("thumbnail.tif") as file:
    file.write(planes[0].astype("u1"), metadata=None)
    file.write(planes[0, ::2, ::2].astype("u1"), subfiletype=1, metadata=None)
for name, method in (("lzw.tif", "LZW"), ("packbits.tif", "RLE"), ("jpeg.tif", "JPEG")):
    subprocess.run(["convert", "bigtiff.tif", "-compress", method, name], check=True)
