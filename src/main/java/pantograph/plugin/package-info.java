/**
 * Internal: may change in any release; the menu commands and their keys do not. One thin plugin for
 * each family, and what they share.
 */
package pantograph.plugin;
