/**
 * Internal: may change in any release. Image files: read by content and checked for damage, and
 * written whole or not at all.
 */
package pantograph.io;
