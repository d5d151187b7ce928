/**
 * Internal: may change in any release. Pictures to try the steps on, drawn by arithmetic alone, so
 * that they need no display and no font and are the same on every machine.
 */
package pantograph.sample;
