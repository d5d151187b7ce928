/**
 * Internal: may change in any release. How keys and their values are written as text, and the
 * wording that messages share.
 */
package pantograph.step.syntax;
