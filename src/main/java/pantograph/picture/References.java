package pantograph.picture;

/**
 * How a door finds the images that the key {@code like} names. It hands this to the steps with the
 * source, as in {@code source.described(d -> d.with(references))}.
 */
@FunctionalInterface
public interface References extends Annotation {
  /**
   * The grid of an image, as {@link Picture#grid()} gives it. Planning asks several times. If there
   * is no such image, the refusal says where it was looked for.
   */
  Grid gridOf(String name);
}
