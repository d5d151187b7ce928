/** Internal: may change in any release. The compressions of Zarr's chunks, Blosc among them. */
package pantograph.io.zarr.codec;
