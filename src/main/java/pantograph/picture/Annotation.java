package pantograph.picture;

/**
 * Metadata that steps pass on unchanged, and that only some sources and sinks understand: an ImageJ
 * overlay, or a JPEG's copyright. A sink that writes positions moves them by the result's grid.
 */
public interface Annotation {}
