/**
 * Internal: may change in any release. Single ImageJ planes and their LUTs as pictures, and back.
 */
package pantograph.image.plane;
