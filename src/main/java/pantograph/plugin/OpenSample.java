package pantograph.plugin;

import ij.gui.GenericDialog;
import ij.plugin.PlugIn;
import java.util.List;
import java.util.concurrent.CancellationException;
import pantograph.sample.Samples;

/** Open Pantograph Sample...: a picture to try the commands on. */
public final class OpenSample implements PlugIn {
  private static final String COMMAND = "Open Pantograph Sample...";
  private static final String KEY = "sample";

  @Override
  public void run(String argument) {
    Commands.attempt(OpenSample::open);
  }

  private static void open() {
    List<String> names = Samples.names();
    String options = Commands.macroOptions();
    if (options != null) {
      String name = new CommandOptions(COMMAND, options, KEY).optional(KEY, names.get(0));
      Commands.show(Samples.named(name));
      return;
    }
    GenericDialog dialog = new GenericDialog("Open Pantograph Sample");
    dialog.addMessage(
        "A picture to try the commands on. The zone plate shows aliasing,\n"
            + "text is a binary scan, and the ramp shows dithering.");
    dialog.addChoice("Sample", names.toArray(new String[0]), names.get(0));
    dialog.showDialog();
    if (dialog.wasOKed()) {
      String name = dialog.getNextChoice();
      Commands.show(Samples.named(name));
      Recording.record(COMMAND, KEY + "=" + name, Recording.Kind.OPENS_IMAGE);
    } else {
      throw new CancellationException();
    }
  }
}
