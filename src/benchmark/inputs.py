"""Draws the inputs of the file benchmark: picture-like data, the same on every run."""

import os
import subprocess

import cv2
import numpy as np
import tifffile
from PIL import Image

MOSAIC = (18000, 16000)
SLIDE = (32768, 24576)
VOLUME = (2048, 2048, 1024)
HERE = os.path.dirname(os.path.abspath(__file__))


def scene(random, width, height):
    """Values from 0 to 1, with detail at every scale and with sharp edges."""
    values = np.zeros((height, width), np.float32)
    for cell in (4, 16, 64, 256):
        coarse = random.standard_normal((height // cell + 2, width // cell + 2), np.float32)
        values += cv2.resize(coarse, (width, height), interpolation=cv2.INTER_CUBIC) * cell**0.6
    values = values / (8 * values.std()) + 0.45
    spots = np.zeros_like(values)
    for _ in range(width * height // 20000):
        center = (int(random.integers(width)), int(random.integers(height)))
        cv2.circle(spots, center, int(random.integers(4, 40)), random.uniform(-0.25, 0.25), -1)
    return np.clip(values + cv2.blur(spots, (2, 2)), 0, 1)


def exposure(random, values):
    """What a 12-bit camera records of a scene, with its shot noise."""
    photons = values * 3000
    noise = random.standard_normal(values.shape, np.float32) * np.sqrt(photons + 4)
    return (100 + photons + noise).astype(np.uint16)


def photograph(random, width, height):
    light = scene(random, width, height)
    tints = [cv2.resize(scene(random, width // 8, height // 8), (width, height)) for _ in range(3)]
    grain = random.standard_normal((height, width), np.float32) * 2
    channels = [light * 190 + tint * 65 + grain for tint in tints]
    return np.clip(np.dstack(channels), 0, 255).astype(np.uint8)


def frames(folder, random):
    values = scene(random, 2048 + 150, 2048)
    for n in range(150):
        tifffile.imwrite(f"{folder}/{n:03}.tif", exposure(random, values[:, n : n + 2048]))


def photographs(folder, random):
    wide = photograph(random, 4000 + 60 * 8, 3000)
    for n in range(60):
        Image.fromarray(wide[:, 8 * n : 8 * n + 4000]).save(f"{folder}/{n:02}.jpg", quality=90)


def scans(folder, random):
    letters = list("eeetttaaooiinnsshrdlcumwfgypb     ")
    for n in range(150):
        page = np.full((3300, 2550), 255, np.uint8)
        for y in range(300, 3050, 52):
            line = "".join(random.choice(letters, 92))
            cv2.putText(page, line, (250, y), cv2.FONT_HERSHEY_COMPLEX, 1.15, 0, 2)
        bits = Image.fromarray(page > 0)
        bits.save(f"{folder}/{n:03}.tif", compression="group4", dpi=(300, 300))


def mosaics(folder, random):
    """The same pixels as deflate tiles, as one uncompressed strip, and as PNG."""
    width, height = MOSAIC
    field = scene(random, width, 2000)
    pixels = np.vstack([exposure(random, np.roll(field, 999 * n, 1)) for n in range(height // 2000)])
    tifffile.imwrite(f"{folder}/tiles.tif", pixels, tile=(512, 512), compression="zlib")
    tifffile.imwrite(f"{folder}/tenth.tif", pixels[: height // 10], tile=(512, 512), compression="zlib")
    tifffile.imwrite(f"{folder}/strip.tif", pixels, rowsperstrip=height)
    cv2.imwrite(f"{folder}/rows.png", pixels, [cv2.IMWRITE_PNG_COMPRESSION, 1])


def slide(folder, random):
    side = 4096
    tifffile.imwrite(f"{folder}/part.tif", photograph(random, side, side))
    target = f"{folder}/slide.tif[tile,tile-width=256,tile-height=256,compression=jpeg,Q=80]"
    across, down = (str(length // side) for length in SLIDE)
    subprocess.run(["vips", "replicate", f"{folder}/part.tif", target, across, down], check=True)
    os.remove(f"{folder}/part.tif")


def slides(folder, random):
    """One slide with stored levels, under 40 names."""
    provide(os.path.dirname(folder), "slide")
    levels = "tile,tile-width=256,tile-height=256,pyramid,compression=jpeg,Q=80"
    subprocess.run(["vips", "copy", f"{os.path.dirname(folder)}/slide/slide.tif", f"{folder}/00.tif[{levels}]"], check=True)
    for n in range(1, 40):
        os.link(f"{folder}/00.tif", f"{folder}/{n:02}.tif")


def cubes(folder, random):
    """Intensities, and the IDs of cells about 30 voxels across, as OME-Zarr. Also a stack of 60 thick slices."""
    wide = exposure(random, scene(random, 1024 + 256, 1024))
    values = np.stack([wide[:, z : z + 1024] for z in range(256)])
    layout = {"axes": "ZYX", "unit": "um", "spacing": 1}
    tifffile.imwrite(f"{folder}/stack.tif", values[:60], imagej=True, resolution=(4, 4), metadata=layout)
    y, x = np.indices((1024, 1024))
    waves = [(scene(random, 1024 + 256, 1024) * 60).astype(int) for _ in range(3)]
    ids = np.stack([
        sum((place + wave[:, z : z + 1024]) // 30 * 40**axis for axis, (place, wave) in enumerate(zip((x, y, z), waves)))
        .astype(np.uint32) * 251 for z in range(256)])
    for name, voxels in ("values", values), ("ids", ids):
        np.save(f"{folder}/array.npy", voxels)
        subprocess.run(["python", f"{HERE}/downsample.py", "store", f"{folder}/array.npy", f"{folder}/{name}.zarr"], check=True)
    os.remove(f"{folder}/array.npy")


def volume(folder, random):
    width, height, depth = VOLUME
    wide = exposure(random, scene(random, width + depth, height))
    planes = (np.ascontiguousarray(wide[:, z : z + width]) for z in range(depth))
    tifffile.imwrite(f"{folder}/volume.tif", planes, shape=(depth, height, width), dtype="uint16",
                     bigtiff=True, metadata={"axes": "ZYX"})


def grids(folder, random):
    """A volume and the labels of 10,000 cells, each with a finer grid that is shifted against it."""

    def save(name, pixels, across, deep, origin=0):
        layout = {"axes": "ZYX", "unit": "um", "spacing": deep, "xorigin": origin, "yorigin": origin}
        tifffile.imwrite(f"{folder}/{name}.tif", pixels, imagej=True, resolution=(1 / across, 1 / across), metadata=layout)

    wide = exposure(random, scene(random, 1024 + 128, 1024))
    save("volume", np.stack([wide[:, z : z + 1024] for z in range(128)]), 0.64, 2)
    save("volume-grid", np.zeros((280, 1600, 1600), np.uint8), 0.4, 0.9, -3.3)
    save("cells-grid", np.zeros((280, 800, 800), np.uint8), 0.4, 0.9, -3.3)
    # Each voxel belongs to the nearest of some points, one in each cube of 8 voxels.
    cubes = (16, 25, 25)
    points = (np.indices(cubes) + random.random((3, *cubes))) * 8
    places = np.indices([8 * count for count in cubes])
    nearest = np.full(places.shape[1:], np.inf)
    cells = np.zeros(nearest.shape, np.uint16)
    for shift in np.ndindex(3, 3, 3):
        cube = tuple(np.clip(places[axis] // 8 + shift[axis] - 1, 0, cubes[axis] - 1) for axis in range(3))
        distance = ((points[(slice(None), *cube)] - places) ** 2).sum(0)
        cells = np.where(distance < nearest, np.ravel_multi_index(cube, cubes) + 1, cells).astype(np.uint16)
        nearest = np.minimum(nearest, distance)
    save("cells", cells, 1.6, 2)
    # Neighboring cells get different labels, so that the outlines stay the same.
    z, y, x = np.unravel_index(cells - 1, cubes)
    save("ten", (1 + x % 2 + 2 * (y % 2) + 4 * (z % 2) + 2 * (z // 8)).astype(np.uint16), 1.6, 2)


def small(folder, random):
    tifffile.imwrite(f"{folder}/small.tif", exposure(random, scene(random, 512, 512)))


def provide(scratch, name):
    """Draws the inputs of this name into a folder of the scratch folder, unless they are there."""
    folder = f"{scratch}/{name}"
    if not os.path.isdir(folder):
        os.makedirs(folder + ".part", exist_ok=True)
        globals()[name](folder + ".part", np.random.default_rng(1))
        os.rename(folder + ".part", folder)
