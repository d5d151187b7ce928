package pantograph.scijava;

import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Steps as a SciJava module, with the inputs {@code image} and {@code steps} and the output {@code
 * result}. It has no menu entry, since Run Steps... does the same there.
 */
@Plugin(type = Command.class, name = "pantograph", label = "Pantograph", headless = true)
public final class PantographCommand implements Command {
  @Parameter private PantographService pantograph;

  @Parameter private ImagePlus image;

  /** Not remembered, so that a call that leaves it out never gets an earlier call's steps. */
  @Parameter(description = "Such as: area scale=0.5 | sharpen", persist = false)
  private String steps;

  @SuppressWarnings("UnusedVariable") // SciJava reads it.
  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus result;

  @Override
  public void run() {
    result = pantograph.apply(image, steps);
  }
}
