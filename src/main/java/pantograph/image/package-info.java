/**
 * Internal: may change in any release. ImageJ's images to pictures and back: stacks, calibration,
 * LUTs and selections.
 */
package pantograph.image;
