package pantograph.plugin.desktop;

import static org.junit.Assert.assertTrue;
import static pantograph.plugin.desktop.Desktop.act;
import static pantograph.plugin.desktop.Desktop.ask;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;

/** A command's dialog, opened from the menu. Its fields go by the names of their keys. */
final class OpenDialog {
  final JDialog window;
  private final String command;

  OpenDialog(String command) {
    this(command, () -> Desktop.choose(command));
  }

  /** For a dialog that follows another. */
  OpenDialog(String command, Runnable opening) {
    this.command = command;
    opening.run();
    window = Desktop.awaitWindow(JDialog.class);
    settle();
  }

  /** The result line is gray while the fields are being checked. */
  private OpenDialog settle() {
    Desktop.await("the check", () -> field("result").isEnabled());
    return this;
  }

  /** Null if there is none. */
  JComponent field(String name) {
    return Desktop.inside(window, JComponent.class).stream()
        .filter(component -> name.equals(component.getName()))
        .findAny()
        .orElse(null);
  }

  boolean offers(String name) {
    return ask(() -> field(name) != null && field(name).isShowing() && field(name).isEnabled());
  }

  String text(String name) {
    return ask(() -> ((JTextComponent) field(name)).getText());
  }

  OpenDialog type(String name, String text) {
    return edit(name, () -> ((JTextComponent) field(name)).setText(text));
  }

  OpenDialog toggle(String name) {
    return edit(name, () -> ((AbstractButton) field(name)).doClick(0));
  }

  OpenDialog select(String name, String item) {
    int index = items(name).indexOf(item);
    assertTrue(item + " in " + items(name), index >= 0);
    return edit(name, () -> ((JComboBox<?>) field(name)).setSelectedIndex(index));
  }

  private OpenDialog edit(String name, Runnable edit) {
    assertTrue(command + " offers " + name, offers(name));
    act(edit);
    return settle();
  }

  List<String> lists() {
    return ask(
        () ->
            Desktop.inside(window, JComboBox.class).stream().map(list -> list.getName()).toList());
  }

  List<String> items(String name) {
    JComboBox<?> list = ask(() -> (JComboBox<?>) field(name));
    return IntStream.range(0, list.getItemCount())
        .mapToObj(i -> list.getItemAt(i).toString())
        .toList();
  }

  String selected(String name) {
    return ask(() -> ((JComboBox<?>) field(name)).getSelectedItem().toString());
  }

  /** The rows of the table, with | between their cells. */
  List<String> table() {
    return ask(
        () -> {
          JTable table = (JTable) field("table");
          return IntStream.range(0, table.getRowCount())
              .mapToObj(
                  row ->
                      IntStream.range(0, table.getColumnCount())
                          .mapToObj(column -> table.getValueAt(row, column).toString())
                          .collect(Collectors.joining("|")))
              .toList();
        });
  }

  /** Those of the fields that are offered. */
  List<String> offered(String... names) {
    return Arrays.stream(names).filter(this::offers).toList();
  }

  BufferedImage preview() {
    return ask(
        () -> {
          JComponent view = field("preview");
          BufferedImage painted =
              new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_RGB);
          Graphics graphics = painted.getGraphics();
          view.paint(graphics);
          graphics.dispose();
          return painted;
        });
  }

  boolean isValid() {
    return ask(() -> button("OK").isEnabled());
  }

  private AbstractButton button(String label) {
    return Desktop.inside(window, AbstractButton.class).stream()
        .filter(button -> label.equals(button.getText()))
        .findAny()
        .orElseThrow();
  }

  void press(String label) {
    EventQueue.invokeLater(() -> button(label).doClick(0));
  }

  /** The result. */
  ImagePlus ok() {
    assertTrue(text("message"), isValid());
    press("OK");
    Desktop.awaitEnd(command);
    return Desktop.newestImage();
  }

  void cancel() {
    press("Cancel");
    Desktop.awaitEnd(command);
  }
}
