/**
 * Internal: may change in any release. The weight tables that say what each result pixel takes from
 * the source along one axis.
 */
package pantograph.kernel.resample.weights;
