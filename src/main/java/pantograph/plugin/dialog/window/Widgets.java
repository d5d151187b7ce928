package pantograph.plugin.dialog.window;

import ij.IJ;
import ij.Prefs;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Small things that Swing lacks. */
public final class Widgets {
  private Widgets() {}

  /** A length at ImageJ's GUI scale. */
  public static int scaled(int length) {
    return (int) Math.round(length * Prefs.getGuiScale());
  }

  /** Wrapping text, which unlike a label never takes what users typed for HTML. */
  public static JTextArea paragraph(String name, String text) {
    JTextArea area = new JTextArea(text);
    area.setName(name);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(null);
    area.setFont(UIManager.getFont("Label.font"));
    return area;
  }

  public static Color errorColor() {
    return isDark() ? new Color(0xff8a80) : new Color(0xb71c1c);
  }

  public static Color warningColor() {
    return isDark() ? new Color(0xffcc80) : new Color(0x8a4b00);
  }

  public static Color errorBackground() {
    return isDark() ? new Color(0x6b2a2a) : new Color(0xffd9d6);
  }

  private static boolean isDark() {
    Color background = UIManager.getColor("Panel.background");
    return background != null && background.getGreen() < 128;
  }

  /** Gives everything in a container plain type, at ImageJ's GUI scale. */
  public static void restyle(Container container) {
    for (Component child : container.getComponents()) {
      Font font = child.getFont();
      if (font != null) {
        child.setFont(font.deriveFont(Font.PLAIN, (float) Math.max(font.getSize(), scaled(12))));
      }
      if (child instanceof Container) {
        restyle((Container) child);
      }
    }
  }

  /** A window of ImageJ's whose close box does nothing but {@code cancel}, as does Esc. */
  public static JDialog window(String title, boolean modal, Runnable cancel) {
    JDialog window = new JDialog(IJ.getInstance(), title, modal);
    window.setDefaultCloseOperation(JDialog.DO_NOTHING_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            cancel.run();
          }
        });
    KeyStroke escape = KeyStroke.getKeyStroke("ESCAPE");
    window
        .getRootPane()
        .registerKeyboardAction(event -> cancel.run(), escape, JComponent.WHEN_IN_FOCUSED_WINDOW);
    return window;
  }

  public static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.addActionListener(event -> action.run());
    return button;
  }

  public static void onEdit(JTextComponent field, Runnable listener) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                listener.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                listener.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  /** Swing's components may only be made and read there. */
  public static <T> T onEventThread(Supplier<T> work) {
    return EventQueue.isDispatchThread()
        ? work.get()
        : CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }
}
