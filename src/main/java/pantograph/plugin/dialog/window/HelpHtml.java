package pantograph.plugin.dialog.window;

/** The parts of Help pages and tooltips. */
public final class HelpHtml {
  private HelpHtml() {}

  public static String heading(String command, String summary) {
    return "<html><body><h1>" + command.replace("...", "") + "</h1><p>" + escaped(summary) + "</p>";
  }

  public static String row(String name, String html) {
    return "<tr valign=top><td width=190><b>"
        + escaped(name)
        + "</b></td><td>"
        + html
        + "</td></tr>";
  }

  /** A tooltip that wraps. */
  public static String tip(String text) {
    return "<html><p width=" + Widgets.scaled(300) + ">" + escaped(text);
  }

  public static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
