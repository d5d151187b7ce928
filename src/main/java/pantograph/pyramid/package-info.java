/** Internal: may change in any release. Plans pyramids, and computes their tiles for a file. */
package pantograph.pyramid;
