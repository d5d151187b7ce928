/**
 * Internal: may change in any release; the menu commands and their keys do not. The plugins that
 * run steps, and what all commands share.
 */
package pantograph.plugin;
