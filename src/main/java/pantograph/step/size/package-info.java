/**
 * Internal: may change in any release. Turns the size keys of a step into the size of its result,
 * and checks that the result fits in memory.
 */
package pantograph.step.size;
