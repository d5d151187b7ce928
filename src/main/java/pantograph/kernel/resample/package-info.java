/**
 * Internal: may change in any release. Per-axis weight tables, and the separable engine that
 * applies them.
 *
 * <p>{@link pantograph.kernel.resample.Resampled} loads rows as lines of floats or doubles, passes
 * them through one stage for each axis that changes, and rounds once, when it stores them.
 */
package pantograph.kernel.resample;
