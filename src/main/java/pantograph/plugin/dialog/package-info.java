/**
 * Internal: may change in any release. The dialogs of the steps, generated from their keys. {@code
 * Form} and {@code SizeFields} hold what is typed and need no display; {@code StepForecast} says
 * what would come of it; the rest is Swing. Nothing here loads when a macro gives options.
 */
package pantograph.plugin.dialog;
