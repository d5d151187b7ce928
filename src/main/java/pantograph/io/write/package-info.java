/**
 * Internal: may change in any release. From a picture to a file's bytes. {@link
 * pantograph.io.write.Bands} computes bands of rows on several threads, and a format's writer
 * compresses and stores them.
 */
package pantograph.io.write;
