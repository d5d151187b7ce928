/** Internal: may change in any release. JPEG, as files and as the tiles of other formats. */
package pantograph.io.jpeg;
