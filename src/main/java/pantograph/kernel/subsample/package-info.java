/** Internal: may change in any release. Reduces colour to grey and in size in one pass. */
package pantograph.kernel.subsample;
