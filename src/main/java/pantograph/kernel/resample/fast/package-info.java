/**
 * Internal: may change in any release. Special cases of the separable engine, such as block means
 * and enlargement by 2 or 4. Each gives exactly the pixels of the general path, in less time.
 */
package pantograph.kernel.resample.fast;
