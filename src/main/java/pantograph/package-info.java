/** Scaling from Java and from macros. Start at {@link pantograph.Pantograph}. */
package pantograph;
