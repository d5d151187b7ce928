/**
 * Internal: may change in any release. Keeps the file headers in an image's Info and slice labels
 * true. Whatever they say about the pixel grid follows the scaling, or is removed. It works on the
 * text alone, so it also serves images that ImageJ or Bio-Formats opened.
 */
package pantograph.header;
