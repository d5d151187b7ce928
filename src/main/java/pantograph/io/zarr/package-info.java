/**
 * Internal: may change in any release. OME-Zarr 0.4 and 0.5: a folder of arrays, with metadata that
 * makes them the levels of one image.
 */
package pantograph.io.zarr;
