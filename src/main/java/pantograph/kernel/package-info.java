/**
 * Internal: may change in any release. Primitive arrays in, primitive arrays out.
 *
 * <p>Every kernel is a {@link pantograph.kernel.Raster} that pulls rows from another. Nothing here
 * knows ImageJ, ImgLib2, SciJava or AWT, and arguments are checked by the steps that pass them.
 */
package pantograph.kernel;
