/**
 * Internal: may change in any release. The parts of the step {@code rotate}: where the result lies,
 * what fills its corners, and how the source is read.
 */
package pantograph.step.rotation;
