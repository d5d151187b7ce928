/**
 * Internal: may change in any release. Grey to black (0) and white (255), row by row, so that an
 * enlarged grey image never has to be held.
 */
package pantograph.kernel.dither;
