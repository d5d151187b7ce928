/**
 * Internal: may change in any release. The innermost loops of the separable engine. There is a
 * portable version and one on the Vector API, which give the same bits. {@link
 * pantograph.kernel.resample.loops.Acceleration} chooses between them.
 */
package pantograph.kernel.resample.loops;
