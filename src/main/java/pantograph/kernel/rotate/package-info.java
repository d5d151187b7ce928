/**
 * Internal: may change in any release. Rotation: each result row walks a skewed line through the
 * source. The result is computed in tiles, each from a small window of the source, so that the work
 * stays in the processor's cache and the source need not fit in memory.
 */
package pantograph.kernel.rotate;
