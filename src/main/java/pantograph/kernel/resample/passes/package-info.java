/**
 * Internal: may change in any release. The passes of the separable engine, one for each axis,
 * written once for any number type.
 */
package pantograph.kernel.resample.passes;
