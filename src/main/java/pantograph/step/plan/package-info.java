/**
 * Internal: may change in any release. What families are made of: key syntax, the parser, sizes,
 * and the {@link pantograph.step.plan.Picture} that a step turns into another without computing it.
 */
package pantograph.step.plan;
