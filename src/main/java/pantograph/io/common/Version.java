package pantograph.io.common;

import java.util.Objects;

/** The release of Pantograph, as results and the command line state it. */
public final class Version {
  /** Classes outside a jar have none. */
  public static final String NUMBER =
      Objects.toString(Version.class.getPackage().getImplementationVersion(), "unreleased");

  private Version() {}
}
