/** Internal: may change in any release. Writes ImageJ's TIFF, group 4 TIFF and OME-TIFF. */
package pantograph.io.tiff.write;
