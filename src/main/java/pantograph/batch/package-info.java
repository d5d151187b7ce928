/**
 * Internal: may change in any release. Scales many files, for the command line and for Scale
 * Folder... alike.
 */
package pantograph.batch;
