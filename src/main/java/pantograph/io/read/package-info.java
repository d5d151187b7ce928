/**
 * Internal: may change in any release. From a file's bytes to a picture. A format's reader says
 * where its bytes are and how to decode them ({@link pantograph.io.read.StoredImage}) and what they
 * mean; {@link pantograph.io.read.StoredPictures} makes the lazy rasters.
 */
package pantograph.io.read;
