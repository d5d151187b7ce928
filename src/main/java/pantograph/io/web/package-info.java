/**
 * Internal: may change in any release. PNG, GIF, BMP and PNM, and what they share with JPEG: Exif,
 * color profiles, and the rules for a file of one picture.
 */
package pantograph.io.web;
