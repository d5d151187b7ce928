/**
 * Internal: may change in any release. Gray to black (0) and white (255), row by row, so that an
 * enlarged gray image never has to be held.
 */
package pantograph.kernel.dither;
