/** Files from Java: open one lazily with {@link SourceFile}, and scale and write its images. */
package pantograph.files;
