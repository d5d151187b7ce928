package pantograph.plugin.desktop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Menus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import ij.text.TextWindow;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Menu;
import java.awt.MenuItem;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JDialog;
import javax.swing.JFileChooser;

/** Plain ImageJ on a display. The scenarios know Pantograph only as a jar in its plugins folder. */
final class Desktop {
  private static final long PATIENCE_MS = 30_000;

  private Desktop() {}

  /** ImageJ with no image, no other window and nothing remembered. */
  static void reset() {
    if (IJ.getInstance() == null) {
      new ImageJ(ImageJ.EMBEDDED);
    }
    closeImages();
    if (Recorder.getInstance() != null) {
      Recorder.getInstance().close();
    }
    for (Window window : windows()) {
      if (window instanceof TextWindow text) {
        text.close(false);
      } else if (window != IJ.getInstance()) {
        window.dispose();
      }
    }
    forget();
  }

  static void closeImages() {
    while (WindowManager.getImageCount() > 0) {
      ImagePlus image = WindowManager.getImage(1);
      image.changes = false;
      image.close();
    }
  }

  static void forget() {
    Prefs.set("pantograph.last.steps", null);
    Prefs.set("pantograph.last.CompareMethods", null);
    Prefs.set("pantograph.last.BuildPyramid", null);
    Prefs.set("pantograph.scale-folder", null);
    List.of("RESIZE", "BIN").forEach(job -> Prefs.set("pantograph.last." + job, null));
    families().forEach(command -> Prefs.set("pantograph.last." + family(command), null));
  }

  /** The items of Plugins > Pantograph. */
  static List<MenuItem> menu() {
    Menu plugins =
        IntStream.range(0, Menus.getMenuBar().getMenuCount())
            .mapToObj(Menus.getMenuBar()::getMenu)
            .filter(menu -> menu.getLabel().equals("Plugins"))
            .findFirst()
            .orElseThrow();
    return items((Menu) item(items(plugins), "Pantograph"));
  }

  private static List<MenuItem> items(Menu menu) {
    return IntStream.range(0, menu.getItemCount())
        .mapToObj(menu::getItem)
        .filter(item -> !item.getLabel().equals("-"))
        .toList();
  }

  private static MenuItem item(List<MenuItem> items, String label) {
    MenuItem found =
        items.stream().filter(item -> item.getLabel().equals(label)).findAny().orElse(null);
    assertNotNull("menu item " + label, found);
    return found;
  }

  static List<String> commands() {
    return menu().stream().map(MenuItem::getLabel).toList();
  }

  /** The commands that stand for a family. */
  static List<String> families() {
    return commands().stream().filter(command -> !family(command).isEmpty()).toList();
  }

  private static String family(String command) {
    String[] parts = Menus.getCommands().get(command).toString().split("\"");
    return parts[0].endsWith(".StepFilter(") ? parts[1] : "";
  }

  static void choose(String command) {
    MenuItem item = item(menu(), command);
    act(() -> item.dispatchEvent(new ActionEvent(item, ActionEvent.ACTION_PERFORMED, command)));
  }

  /** Fills in one of ImageJ's own kind of dialog, once it is there, and presses OK. */
  static void confirm(String command, Consumer<GenericDialog> filling) {
    GenericDialog dialog = awaitWindow(GenericDialog.class);
    act(
        () -> {
          filling.accept(dialog);
          dialog.actionPerformed(
              new ActionEvent(dialog.getButtons()[0], ActionEvent.ACTION_PERFORMED, ""));
        });
    awaitEnd(command);
  }

  /** Picks a file or a folder in the chooser of Open Image File..., which then goes on. */
  static void chooseImage(Path path) {
    choose("Open Image File...");
    JDialog dialog = awaitWindow(JDialog.class);
    act(
        () -> {
          JFileChooser chooser = inside(dialog, JFileChooser.class).get(0);
          chooser.setSelectedFile(path.toAbsolutePath().toFile());
          chooser.approveSelection();
        });
  }

  /** Runs a macro that has to fail, closes its error message and returns the text. */
  static String errorOfMacro(String text) {
    Interpreter interpreter = new Interpreter();
    Thread macro = new Thread(() -> run(interpreter, text), "Macro$");
    macro.start();
    Dialog error = awaitWindow(Dialog.class);
    String said = String.valueOf(interpreter.getErrorMessage()).replace('\n', ' ');
    act(() -> error.dispatchEvent(new WindowEvent(error, WindowEvent.WINDOW_CLOSING)));
    await("the macro to stop", () -> !macro.isAlive());
    return said;
  }

  private static void run(Interpreter interpreter, String macro) {
    try {
      interpreter.run(macro);
    } catch (RuntimeException e) {
      assertEquals(Macro.MACRO_CANCELED, e.getMessage());
    }
  }

  static ImagePlus newestImage() {
    return WindowManager.getImage(WindowManager.getImageCount());
  }

  /** ImageJ runs a command on a thread of its name. */
  static void awaitEnd(String command) {
    await(command + " to end", () -> !hasThread(command));
  }

  static boolean hasThread(String name) {
    return Thread.getAllStackTraces().keySet().stream().anyMatch(t -> t.getName().endsWith(name));
  }

  static List<Window> windows() {
    return Arrays.stream(Window.getWindows()).filter(Window::isShowing).toList();
  }

  static <T extends Window> T awaitWindow(Class<T> type) {
    await("a " + type.getSimpleName(), () -> windows().stream().anyMatch(type::isInstance));
    // A dialog that is closed before its opener has begun to wait leaves that thread hanging.
    await("its opener to wait", () -> JDialog.class.isAssignableFrom(type) || isWaitingInADialog());
    return ask(() -> windows().stream().filter(type::isInstance).map(type::cast).findAny().get());
  }

  private static boolean isWaitingInADialog() {
    return Thread.getAllStackTraces().values().stream()
        .map(Arrays::toString)
        .anyMatch(stack -> stack.matches("\\[[^,]*Object\\.wait.*Dialog\\.show.*"));
  }

  static <T> List<T> inside(Container container, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Component child : container.getComponents()) {
      if (type.isInstance(child)) {
        found.add(type.cast(child));
      }
      if (child instanceof Container inner) {
        found.addAll(inside(inner, type));
      }
    }
    return found;
  }

  static void await(String what, BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MS;
    while (!ask(condition::getAsBoolean)) {
      if (System.currentTimeMillis() > end) {
        throw new AssertionError("Waited in vain for " + what + " among " + windows());
      }
      IJ.wait(3);
    }
  }

  static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
  }

  static void act(Runnable action) {
    CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
  }
}
