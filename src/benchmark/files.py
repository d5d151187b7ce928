#!/usr/bin/python3
"""Times whole commands beside their peers, and writes the tables of docs/speed.md.

Usage: files.py SCRATCH [WORD]. SCRATCH needs 25 GB. With a WORD, only the jobs whose names contain
it are run, and the page is left alone.
"""

import os
import re
import shutil
import subprocess
import sys
from typing import NamedTuple

import numpy as np
import tifffile

import inputs

ROOT = os.path.abspath(os.path.join(os.path.dirname(__file__), "..", ".."))
PAGE = os.path.join(ROOT, "docs", "speed.md")
RUNS = 3
# vips, and the Python with tensorstore and SimpleITK.
PEERS = os.environ.get("PEERS", os.path.expanduser("~/.cache/pantograph/judges/python/bin"))
os.environ["PATH"] = PEERS + os.pathsep + os.environ["PATH"]

OPENCV = """/usr/bin/python3 -c "
import glob, cv2, tifffile
for f in sorted(glob.glob('frames/*')):
    small = cv2.resize(tifffile.imread(f), None, fx=0.37, fy=0.37, interpolation=cv2.INTER_AREA)
    tifffile.imwrite('out/' + f[7:], small)" """
PYRAMID = "tile,tile-width=512,tile-height=512,pyramid,subifd,bigtiff"


def ours(arguments):
    return f"'{ROOT}/pantograph' {arguments}"


def grid_of(name):
    return "grids/volume-grid.tif" if name == "volume" else "grids/cells-grid.tif"


def like(step, name):
    return f'scale "{step} like={grid_of(name)}" grids/{name}.tif -o out/a.tif'


def simple_itk(interpolator, name):
    return f"python '{inputs.HERE}/resample.py' {interpolator} grids/{name}.tif {grid_of(name)} out/a.tif"


def levels(name, method):
    return f'pyramid cubes/{name}.zarr -o out/a.zarr --keys "method={method} levels=3 zfactor=2" --tile 128 --chunk-depth 64'


def tensorstore(name, method):
    return f"python '{inputs.HERE}/downsample.py' {method} cubes/{name}.zarr out/a.zarr"


def thumbnails(folder, count, side):
    return f"""ls -d {folder}/* | xargs -P {os.cpu_count()} -n {count} vipsthumbnail -s {side} -o "$PWD/out/%s.jpg[Q=90]" """


def each(folder, command):
    """Runs a command for each file of a folder, on as many processes as there are cores."""
    return f"ls {folder} | xargs -P {os.cpu_count()} -I @ {command}"


# A job's name, its inputs, our arguments, the peer's name, and the peer's command.
RACES = [
    ("150 camera frames", "frames", 'scale "area scale=0.37" frames -o out', "Python with OpenCV", OPENCV),
    ("60 photographs", "photographs", 'scale "area factor=4" photographs -o out',
     "`vips shrink`", each("photographs", "vips shrink photographs/@ 'out/@[Q=90]' 4 4")),
    ("Previews of the photographs", "photographs", 'scale "area width=512 height=512 fit=inside" photographs -o out --level auto',
     "`vipsthumbnail`", thumbnails("photographs", 30, 512)),
    ("Previews of 40 slides", "slides", 'scale "area width=2000" slides -o out --format jpg --level auto',
     "`vipsthumbnail`", thumbnails("slides", 20, 2000)),
    ("150 scanned pages", "scans", 'scale "to-gray factor=3" scans -o out --format png',
     "`vips shrink`", each("scans", "vips shrink scans/@ out/@.png 3 3")),
    ("The mosaic reduced", "mosaics", 'scale "area factor=16" mosaics/tiles.tif -o out/a.tif',
     "`vips shrink`", "vips shrink mosaics/tiles.tif out/a.tif 16 16"),
    ("The slide reduced", "slide", 'scale "area factor=16" slide/slide.tif -o out/a.tif',
     "`vips shrink`", "vips shrink slide/slide.tif out/a.tif 16 16"),
    ("The mosaic as a deflate pyramid", "mosaics", "pyramid mosaics/tiles.tif -o out/a.ome.tif",
     "`vips copy`", f"vips copy mosaics/tiles.tif 'out/a.tif[{PYRAMID},compression=deflate]'"),
    ("The slide as a JPEG pyramid", "slide", "pyramid slide/slide.tif -o out/a.ome.tif --compress jpeg --quality 80",
     "`vips copy`", f"vips copy slide/slide.tif 'out/a.tif[{PYRAMID},compression=jpeg,Q=80]'"),
    ("A volume in cubic chunks as a pyramid", "cubes", levels("values", "area"), "tensorstore", tensorstore("values", "mean")),
    ("Its 32-bit labels as a pyramid", "cubes", levels("ids", "labels"), "tensorstore", tensorstore("ids", "mode")),
    ("A stack made isotropic", "cubes", 'scale "linear scale=1 isotropic" cubes/stack.tif -o out/a.tif',
     "SimpleITK", f"python '{inputs.HERE}/resample.py' sitkLinear cubes/stack.tif isotropic out/a.tif"),
    ("One small file", "small", 'scale "area factor=2" small/small.tif -o out/a.tif',
     "`vips shrink`", "vips shrink small/small.tif out/a.tif 2 2"),
    ("A 16-bit volume onto a finer grid", "grids", like("linear", "volume"), "SimpleITK", simple_itk("sitkLinear", "volume")),
    ("Ten smooth labels onto a finer grid", "grids", like("labels outline=smooth", "ten"),
     "SimpleITK", simple_itk("sitkLabelLinear", "ten")),
    # SimpleITK interpolates once for each label, so it would need hours.
    ("10,000 smooth labels onto a finer grid", "grids", like("labels outline=smooth", "cells"),
     "Pantograph, the same cells with ten labels", ours(like("labels outline=smooth", "ten"))),
]

# A job's name, its inputs, the heap, our arguments, and the block size whose means out/a.tif holds.
SMALL_HEAPS = [
    ("Heap: the mosaic in deflate tiles", "mosaics", "256m", 'scale "area factor=16" mosaics/tiles.tif -o out/a.tif', 16),
    ("Heap: a tenth of its height", "mosaics", "256m", 'scale "area factor=16" mosaics/tenth.tif -o out/a.tif', 16),
    ("Heap: the mosaic as one strip", "mosaics", "256m", 'scale "area factor=16" mosaics/strip.tif -o out/a.tif', 16),
    ("Heap: the mosaic as PNG", "mosaics", "256m", 'scale "area factor=16" mosaics/rows.png -o out/a.tif', 16),
    ("Heap: the mosaic copied", "mosaics", "256m", 'scale "sample scale=1" mosaics/tiles.tif -o out/a.tif', 1),
    ("Heap: the slide", "slide", "256m", 'scale "area factor=32" slide/slide.tif -o out/a.tif', 0),
    ("Heap: the mosaic as an OME-TIFF pyramid", "mosaics", "256m", "pyramid mosaics/tiles.tif -o out/a.ome.tif", 0),
    ("Heap: the mosaic as an OME-Zarr pyramid", "mosaics", "256m", "pyramid mosaics/tiles.tif -o out/a.ome.zarr", 0),
    ("Heap: the slide as a JPEG pyramid", "slide", "256m", "pyramid slide/slide.tif -o out/a.ome.tif --compress jpeg", 0),
    ("Heap: the volume as an OME-Zarr pyramid", "volume", "1g", "pyramid volume/volume.tif -o out/a.ome.zarr --keys zfactor=2", 0),
]


class Run(NamedTuple):
    seconds: float
    resident: float  # In MB, of the largest process.
    written: float  # In MB.


def run(command):
    shutil.rmtree("out", ignore_errors=True)
    os.mkdir("out")
    os.sync()
    subprocess.run(["/usr/bin/time", "-f", "%e %M", "-o", "usage", "bash", "-c", command],
                   check=True, stdout=subprocess.DEVNULL)
    with open("usage") as usage:
        seconds, kilobytes = usage.read().split()
    written = sum(os.path.getsize(f"{folder}/{name}") for folder, _, names in os.walk("out") for name in names)
    return Run(float(seconds), int(kilobytes) / 1024, written / 2**20)


def best(runs):
    """The shortest time, with the most memory that any run took."""
    return min(runs)._replace(resident=max(each.resident for each in runs))


def race(name, _, arguments, peer, command):
    # The two take turns, so that a busy moment of the machine is not all on one side.
    mine, theirs = (best(runs) for runs in zip(*[(run(ours(arguments)), run(command)) for _ in range(RUNS)]))
    return (f"| {name} | {mine.seconds:.2f} s, {mine.resident:.0f} MB | {peer} | {theirs.seconds:.2f} s, "
            f"{theirs.resident:.0f} MB | {theirs.seconds / mine.seconds:.2f} | {mine.written / theirs.written:.2f} |")


def check_block_means(block):
    result = tifffile.imread("out/a.tif")
    source = tifffile.memmap("mosaics/strip.tif")
    for y in range(0, len(result), 25):
        rows = source[y * block : (y + 25) * block]
        sums = rows.reshape(25, block, -1, block).sum((1, 3), np.int64)
        assert np.array_equal(result[y : y + 25], (sums + block**2 // 2) // block**2), f"Rows from {y} are wrong."


def small_heap(name, _, heap, arguments, block):
    figures = run(f"JAVA_OPTS=-Xmx{heap} {ours(arguments)}")
    if block:
        check_block_means(block)
    command = re.sub(r" \S+/\S+ -o out/a\S+", "", arguments)
    return f"| {name[6].upper()}{name[7:]} | `{command}` | `-Xmx{heap}` | {figures.seconds:.1f} s | {figures.resident:.0f} MB |"


def table(jobs, measure, header, word):
    rows = [header, re.sub(r"[^|]+", "---", header)]
    for job in jobs:
        if word in job[0]:
            inputs.provide(".", job[1])
            rows.append(measure(*job))
            print(rows[-1], flush=True)
    return "\n".join(rows)


def main(scratch, word=""):
    os.makedirs(scratch, exist_ok=True)
    os.chdir(scratch)
    run(ours("--version"))
    tables = {
        "files": table(RACES, race, "| Job | Pantograph | Peer | Its figures | Times as fast | Size of our files |", word),
        "heaps": table(SMALL_HEAPS, small_heap, "| Input | Command | Heap | Time | Resident |", word),
    }
    if not word:
        with open(PAGE) as page:
            text = page.read()
        for name, rows in tables.items():
            text = re.sub(f"(<!-- {name} -->\n).*?(<!-- /{name} -->)", lambda mark: f"{mark[1]}{rows}\n{mark[2]}", text, flags=re.S)
        with open(PAGE, "w") as page:
            page.write(text)


if __name__ == "__main__":
    main(*sys.argv[1:]) if 2 <= len(sys.argv) <= 3 else sys.exit(__doc__)
