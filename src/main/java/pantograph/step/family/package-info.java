/**
 * Internal: may change in any release. What the families of steps share: their base class, the list
 * of them, the parser, and the planning of a chain.
 */
package pantograph.step.family;
