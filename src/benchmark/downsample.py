"""tensorstore as the peer of a volume's pyramid.

Usage: downsample.py METHOD SOURCE RESULT copies level 0 of an OME-Zarr and adds three levels, each from the one before.
       downsample.py store ARRAY.npy RESULT writes such a source.
"""

import json
import sys

import numpy as np
import tensorstore as ts


def array(path, model=None):
    spec = {"driver": "zarr", "kvstore": {"driver": "file", "path": path}}
    if model is None:
        return ts.open(spec).result()
    blosc = {"id": "blosc", "cname": "lz4", "clevel": 5, "shuffle": 1}
    spec["metadata"] = {"chunks": [64, 128, 128], "compressor": blosc, "dimension_separator": "/"}
    stored = ts.open(spec, create=True, dtype=model.dtype, shape=model.shape).result()
    stored.write(model).result()
    return stored


def main(method, source, result):
    if method == "store":
        array(f"{result}/0", np.load(source))
        axes = [{"name": name, "type": "space"} for name in "zyx"]
        level = {"path": "0", "coordinateTransformations": [{"type": "scale", "scale": [1, 1, 1]}]}
        with open(f"{result}/.zattrs", "w") as file:
            json.dump({"multiscales": [{"version": "0.4", "axes": axes, "datasets": [level]}]}, file)
        with open(f"{result}/.zgroup", "w") as file:
            json.dump({"zarr_format": 2}, file)
        return
    level = array(f"{result}/0", array(f"{source}/0"))
    for number in 1, 2, 3:
        level = array(f"{result}/{number}", ts.downsample(level, [2, 2, 2], method))


if __name__ == "__main__":
    main(*sys.argv[1:])
