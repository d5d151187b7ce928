"""SimpleITK as the peer of the key like.

Usage: resample.py INTERPOLATOR SOURCE REFERENCE RESULT, for uncompressed TIFF stacks in ImageJ's form.
With "isotropic" as the reference, the slices become as thin as the pixels are wide.
"""

import sys

import SimpleITK as itk
import tifffile


def grid(path):
    """The size, the spacing and the first voxel's center, from the header alone."""
    with tifffile.TiffFile(path) as file:
        stated = file.imagej_metadata
        spacing = [1 / each for each in file.pages[0].resolution] + [stated["spacing"]]
        origin = [(0.5 - stated.get(axis + "origin", 0)) * step for axis, step in zip("xyz", spacing)]
        return file.series[0].shape[::-1], spacing, origin


def main(interpolator, source, reference, result):
    image = itk.GetImageFromArray(tifffile.imread(source))
    _, spacing, origin = grid(source)
    image.SetSpacing(spacing)
    image.SetOrigin(origin)
    if reference == "isotropic":
        size = [*image.GetSize()[:2], round(image.GetDepth() * spacing[2] / spacing[0])]
        spacing, origin = [spacing[0]] * 3, [origin[0]] * 3
    else:
        size, spacing, origin = grid(reference)
    resampled = itk.Resample(image, size, itk.Transform(), getattr(itk, interpolator), origin, spacing)
    tifffile.imwrite(result, itk.GetArrayViewFromImage(resampled))


if __name__ == "__main__":
    main(*sys.argv[1:])
