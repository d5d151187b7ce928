/**
 * Internal: may change in any release. Bresenham scaling, coarse and smooth, and its mip-maps.
 *
 * <p>{@link pantograph.kernel.bresenham.Levels} is the entry point.
 */
package pantograph.kernel.bresenham;
