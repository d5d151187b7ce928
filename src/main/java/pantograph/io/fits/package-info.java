/** Internal: may change in any release. Reads FITS, whose pixels stream from the file. */
package pantograph.io.fits;
