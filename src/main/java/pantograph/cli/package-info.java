/** Internal: may change in any release. The command line. */
package pantograph.cli;
