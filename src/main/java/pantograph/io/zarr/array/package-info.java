/** Internal: may change in any release. Zarr 2 and 3 as folders of groups, arrays and chunks. */
package pantograph.io.zarr.array;
