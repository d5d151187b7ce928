/**
 * Internal: may change in any release. Reads FITS. nom-tam-fits parses the headers, and the pixels
 * stream from the file.
 */
package pantograph.io.fits;
