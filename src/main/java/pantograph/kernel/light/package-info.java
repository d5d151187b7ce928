/** Internal: may change in any release. Converts between 8-bit values and linear light. */
package pantograph.kernel.light;
