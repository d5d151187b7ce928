/** Internal: may change in any release. Reduces color to gray and in size in one pass. */
package pantograph.kernel.subsample;
