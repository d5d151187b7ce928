/**
 * Internal: may change in any release. The dialog that all families share, generated from their
 * keys. {@code Form} and {@code SizeFields} hold what is typed and need no display; {@code
 * ResultSummary} says what would come of it; the rest is Swing. Nothing here loads when a macro
 * gives options.
 */
package pantograph.plugin.dialog;
