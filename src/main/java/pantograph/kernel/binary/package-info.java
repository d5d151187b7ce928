/**
 * Internal: may change in any release. Binary images at 64 pixels a word.
 *
 * <p>The operations work on a {@link pantograph.kernel.binary.Bitmap}. That is either a whole image
 * or, for the rasters that stream bytes, the few source rows under one result row.
 */
package pantograph.kernel.binary;
