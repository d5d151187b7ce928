/** Internal: may change in any release. The XML that describes the planes of an OME-TIFF. */
package pantograph.io.ome;
