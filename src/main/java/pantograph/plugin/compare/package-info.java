/** Internal: may change in any release; the command, its keys and its table's columns do not. */
package pantograph.plugin.compare;
