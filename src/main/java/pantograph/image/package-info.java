/**
 * Internal: may change in any release. ImageJ's images to pictures and back: stacks, calibration,
 * LUTs, selections, and the memory that a result takes.
 */
package pantograph.image;
