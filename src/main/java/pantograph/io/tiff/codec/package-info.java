/** Internal: may change in any release. The compressions and predictors of TIFF. */
package pantograph.io.tiff.codec;
