/** Internal: may change in any release. Joins JPEG tiles into larger ones with no new loss. */
package pantograph.io.jpeg.join;
