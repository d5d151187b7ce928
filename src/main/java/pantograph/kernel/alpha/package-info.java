/**
 * Internal: may change in any release. Multiplies colors by their alpha and divides them again, so
 * that invisible colors do not bleed into visible ones when pixels are averaged.
 */
package pantograph.kernel.alpha;
