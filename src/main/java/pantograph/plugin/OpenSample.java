package pantograph.plugin;

import ij.gui.GenericDialog;
import ij.plugin.PlugIn;
import java.util.List;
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
      Samples.named(new CommandOptions(COMMAND, options, KEY).optional(KEY, names.get(0))).show();
      return;
    }
    GenericDialog dialog = new GenericDialog("Open Pantograph Sample");
    dialog.addChoice("Sample", names.toArray(new String[0]), names.get(0));
    dialog.showDialog();
    if (dialog.wasOKed()) {
      Samples.named(dialog.getNextChoice()).show();
    }
  }
}
