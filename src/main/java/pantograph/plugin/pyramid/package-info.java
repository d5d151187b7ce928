/** Internal: may change in any release. The command Build Pyramid... */
package pantograph.plugin.pyramid;
