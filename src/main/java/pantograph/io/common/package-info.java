/**
 * Internal: may change in any release. What all readers and writers share: the contracts between
 * them and the rest, safe access to files, limits, and the wording of failures.
 */
package pantograph.io.common;
