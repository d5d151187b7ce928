/** Internal: may change in any release. The menu commands that work on files. */
package pantograph.plugin.files;
