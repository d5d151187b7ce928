package pantograph.step.family;

/** What a step does with values. Code outside a family asks for these, and never for its name. */
public enum Trait {
  /** It only moves values and never computes with them, so IDs and palette indices survive. */
  COPIES_VALUES,
  /** It compares values and picks one, so colors and alpha can go through it apart. */
  RANKS_VALUES,
  /** Its results can fall between the source's values. */
  MIXES_VALUES,

  /**
   * When it reduces, it averages all that lies under a result pixel, and so could start from a
   * stored level.
   */
  AVERAGES_AREAS,
  /** It leaves pixels unread when it reduces strongly, and so it aliases. */
  SKIPS_PIXELS,
  /** It makes a picture for paper: it sees the source over its background, and is opaque. */
  DROPS_TRANSPARENCY,
  /** A binary source gives a binary result. */
  KEEPS_BINARY,
  /** Its result is always binary. */
  MAKES_BINARY
}
