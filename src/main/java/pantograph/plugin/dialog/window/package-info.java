/**
 * Internal: may change in any release. The parts that all dialogs share: the preview, the table of
 * levels and the progress bar. Each edit is checked off the event thread, which gives a {@code
 * Forecast} or a refusal.
 */
package pantograph.plugin.dialog.window;
