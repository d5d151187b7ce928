/**
 * Internal: may change in any release. The tables and rounding that give Leptonica 1.85.0's pixels.
 *
 * <p>Whether a term is a float or a double, and the order of operations, decide single pixels here.
 * A test against the real library holds each of them.
 */
package pantograph.kernel.leptonica;
