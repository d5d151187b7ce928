/**
 * Internal: may change in any release. The lazy image, {@link pantograph.picture.Picture}, and its
 * description. Sources make pictures, steps turn one picture into another, and sinks compute the
 * pixels.
 */
package pantograph.picture;
