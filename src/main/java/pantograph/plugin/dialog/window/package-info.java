/**
 * Internal: may change in any release. The window that all dialogs share, with its preview or its
 * table, and the fields of commands that are not steps. Each edit is checked off the event thread,
 * which gives a {@code Forecast} or a refusal.
 */
package pantograph.plugin.dialog.window;
