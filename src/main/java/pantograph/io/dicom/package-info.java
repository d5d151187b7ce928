/**
 * Internal: may change in any release. Reads uncompressed DICOM images in gray, 8-bit RGB or an
 * 8-bit palette, and refuses others by name.
 */
package pantograph.io.dicom;
