/**
 * Internal: may change in any release. Reads TIFF and its dialects. {@link
 * pantograph.io.tiff.read.TiffSource} finds which pages make an image, {@code StoredPage} decodes
 * their bytes, and {@code PagePictures} gives those their meaning.
 */
package pantograph.io.tiff.read;
