/** Internal: may change in any release. What the commands do for macros and scripts. */
package pantograph.plugin.script;
