/** Scales ImgLib2 images with the same kernels as ImageJ's: see {@link ImgScaler}. */
package pantograph.imglib;
