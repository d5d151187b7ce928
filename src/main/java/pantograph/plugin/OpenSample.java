package pantograph.plugin;

import ij.gui.GenericDialog;
import java.util.List;
import java.util.concurrent.CancellationException;
import pantograph.sample.Samples;

/** Open Pantograph Sample...: a picture to try the commands on. */
public final class OpenSample extends MenuCommand {
  private static final String COMMAND = "Open Pantograph Sample...";
  private static final String KEY = "sample";

  @Override
  protected void perform(String argument, String given) {
    List<String> names = Samples.names();
    if (given != null) {
      String name = new CommandOptions(COMMAND, given, KEY).optional(KEY, names.get(0));
      Commands.show(Samples.named(name));
      return;
    }
    GenericDialog dialog = new GenericDialog("Open Pantograph Sample");
    dialog.addMessage(
        "A picture to try the commands on. The zone plate shows aliasing,\n"
            + "text is a binary scan, and the ramp shows dithering.");
    dialog.addChoice("Sample", names.toArray(new String[0]), names.get(0));
    dialog.showDialog();
    if (!dialog.wasOKed()) {
      throw new CancellationException();
    }
    String name = dialog.getNextChoice();
    Commands.show(Samples.named(name));
    Recording.record(COMMAND, KEY + "=" + name, Recording.Kind.OPENS_IMAGE);
  }
}
