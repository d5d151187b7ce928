package pantograph.scijava;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.scijava.Context;
import org.scijava.app.event.StatusEvent;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.event.EventHandler;
import org.scijava.event.EventService;
import org.scijava.module.ModuleItem;
import org.scijava.script.ScriptInfo;
import pantograph.testing.Images;

/** The service, the command and the example script, in a context that found them by itself. */
public class ContextTest {
  private static Context context;

  private final BlockingQueue<Integer> progress = new LinkedBlockingQueue<>();

  @BeforeClass
  public static void start() {
    context = new Context();
  }

  @AfterClass
  public static void stop() {
    context.dispose();
  }

  private static PantographService service() {
    return context.service(PantographService.class);
  }

  @EventHandler
  public void record(StatusEvent event) {
    progress.add(event.getProgressValue());
  }

  @Test
  public void theServiceScalesBothKindsOfImage() {
    ImagePlus image = Images.stack(Images.gray8("0 10 20 30 40"));
    assertPixels("8 32", service().apply(image, "area width=2 height=1").getProcessor());
    Img<FloatType> img = ArrayImgs.floats(new float[] {1, Float.NaN, 3, 5}, 2, 2);
    assertEquals(3, service().apply(img, "area factor=2").firstElement().get(), 0);
    assertEquals(5, service().scaler("rank factor=2").lazy(img).firstElement().get(), 0);
  }

  @Test
  public void progressGoesToTheStatusService() throws InterruptedException {
    Context quiet = new Context(PantographService.class);
    var subscribers = quiet.service(EventService.class).subscribe(this);
    quiet
        .service(PantographService.class)
        .apply(IJ.createImage("four", "8-bit", 8, 8, 4), "linear scale=2 threads=1");
    // Events arrive on other threads, in any order; -1 clears the bar.
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < 5; i++) {
      seen.add(progress.poll(1, TimeUnit.MINUTES));
    }
    assertEquals(Set.of(-1, 25, 50, 75, 100), seen);
    quiet.service(EventService.class).unsubscribe(subscribers);
    quiet.dispose();
  }

  @Test
  public void anInterruptEndsTheWork() {
    ImagePlus image = IJ.createImage("four", "8-bit", 8, 8, 4);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> service().apply(image, "linear scale=2"));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  public void theCommandIsInTheIndexAndRuns() throws Exception {
    CommandService commands = context.service(CommandService.class);
    CommandInfo command = commands.getCommand(PantographCommand.class.getName());
    ImagePlus image = Images.stack(Images.gray8("5 5 5 9 9 9"));
    var module = commands.run(command, true, "image", image, "steps", "labels x=0.5").get();
    assertPixels("5 9 9", ((ImagePlus) module.getOutput("result")).getProcessor());
    var refused = commands.run(command, true, "image", image, "steps", "labels z=2");
    Throwable error = assertThrows(ExecutionException.class, refused::get);
    while (error.getCause() != null) {
      error = error.getCause();
    }
    assertTrue(error.getMessage(), error.getMessage().contains("'z'"));
  }

  @Test
  public void theGroovyExampleRuns() {
    ImagePlus image = IJ.createImage("stack", "16-bit ramp", 40, 40, 5);
    image.getCalibration().pixelWidth = 0.25;
    image.getCalibration().pixelHeight = 0.25;
    image.getCalibration().pixelDepth = 2;
    Map<String, ?> fromUser = Map.of("image", image, "voxel", 0.5);
    ScriptInfo script = new ScriptInfo(context, new File("examples/Isotropic_Overview.groovy"));
    Binding variables = new Binding();
    for (ModuleItem<?> input : script.inputs()) {
      variables.setVariable(
          input.getName(),
          input.getType() == PantographService.class
              ? service()
              : input.getType().cast(fromUser.get(input.getName())));
    }
    new GroovyShell(variables).evaluate(script.getProcessedScript());
    ImagePlus overview = (ImagePlus) variables.getVariable(script.getOutput("overview").getName());
    assertArrayEquals(new int[] {20, 20, 1, 20, 1}, overview.getDimensions());
  }
}
