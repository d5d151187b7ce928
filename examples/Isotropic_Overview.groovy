#@ PantographService pantograph
#@ ij.ImagePlus image
#@ Double (label = "Voxel size, in the image's unit", value = 1, min = 0) voxel
#@output ij.ImagePlus overview

// For Fiji's script editor: open a calibrated stack, and press Run.
// The result has cubic voxels of the given size, and the same channels, frames and overlay.

overview = pantograph.apply(image, "linear pixel=${voxel} isotropic title=Overview")
