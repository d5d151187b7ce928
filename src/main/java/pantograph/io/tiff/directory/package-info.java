/** Internal: may change in any release. The structure of a TIFF file: directories of tags. */
package pantograph.io.tiff.directory;
