/**
 * Internal: may change in any release. Moves selections and overlays from a source to its result.
 */
package pantograph.image.roi;
