package pantograph.plugin.dialog.window;

import java.awt.Color;
import java.awt.Graphics;
import javax.swing.JTextField;

/** A text field that says in gray what it means while it is empty. */
public final class HintedField extends JTextField {
  private static final long serialVersionUID = 1;
  private static final int COLUMNS = 13;

  private final String hint;

  public HintedField(String hint) {
    super(COLUMNS);
    this.hint = hint;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (getText().isEmpty() && isEnabled()) {
      graphics.setColor(Color.GRAY);
      graphics.drawString(hint, getInsets().left + 2, getBaseline(getWidth(), getHeight()));
    }
  }
}
