package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.io.PluginClassLoader;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.io.legacy.Fixtures;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** Installing into plain ImageJ and into Fiji, and reading files there. */
public class InstallIT extends BatchFixture {
  private static final String PLUGIN = new File(Jvm.PLUGIN_JAR).getName();

  private void install(String folder) throws Exception {
    Program.Outcome outcome = Program.start(path(""), Jvm.cli("install", folder)).finish();
    assertEquals(outcome.err(), 0, outcome.status());
  }

  @Test
  public void replacesAnOlderPantographAndTouchesNothingElse() throws Exception {
    List<String> kept =
        List.of(
            "jars/common-io-3.9.4.jar",
            "jars/commons-io-2.jar",
            "plugins/Pantograph_Tools-1.jar",
            "macros/Pantograph/scan-preview.ijm");
    for (String name : kept) {
      write("My Fiji/" + name, new byte[] {1});
    }
    Map<String, Long> before = contents("My Fiji");
    write("My Fiji/plugins/Scaling/Pantograph_-0.0.1.jar", new byte[0]);
    install("My Fiji");
    Map<String, Long> after = contents("My Fiji");
    assertTrue(after.entrySet().containsAll(before.entrySet()));
    assertEquals(
        List.of("plugins/" + PLUGIN, "plugins/Pantograph_Tools-1.jar"),
        after.keySet().stream().filter(name -> name.startsWith("plugins/")).toList());
    assertEquals(8, after.keySet().stream().filter(name -> name.startsWith("jars/")).count());
    assertTrue(after.containsKey("macros/Pantograph/enlarge-and-dither.ijm"));
  }

  @Test
  public void plainImageJNamesTheMissingJarsAndReadsOnceTheyAreInstalled() throws Exception {
    Path scan =
        write(
            "a.tif",
            Fixtures.encode("tiff", Fixtures.compressed("CCITT T.6"), Fixtures.noise(1, 1)));
    Path photo = write("b.jpg", Fixtures.encode("jpeg", Fixtures.noise(3, 8)));
    Path plugins = Files.createDirectories(path("ImageJ/plugins"));
    Files.copy(Path.of(Jvm.PLUGIN_JAR), plugins.resolve(PLUGIN));
    String classPath = Jvm.location(IJ.class) + File.pathSeparator + Jvm.location(InstallIT.class);
    String[] arguments = {plugins.toString(), photo.toString(), scan.toString()};
    String without = Jvm.run(classPath, InPlainImageJ.class, arguments);
    assertTrue(without, without.matches("(?s)read b.jpg.*imageio-tiff.*common-image.*"));
    install("ImageJ");
    String with = Jvm.run(classPath, InPlainImageJ.class, arguments);
    assertTrue(with, with.contains("read a.tif"));
    assertFalse(Files.exists(path("ImageJ/jars")));
  }

  /** Reads files through ImageJ's plugin class loader, and prints what came of each. */
  public static final class InPlainImageJ {
    private InPlainImageJ() {}

    public static void main(String[] arguments) throws Exception {
      try (PluginClassLoader plugins = new PluginClassLoader(arguments[0])) {
        Class<?> type = plugins.loadClass("pantograph.io.legacy.ImageFile");
        for (String name : List.of(arguments).subList(1, arguments.length)) {
          try {
            type.getMethod("read", int.class)
                .invoke(type.getMethod("open", Path.class).invoke(null, Path.of(name)), 0);
            System.out.println("read " + Path.of(name).getFileName());
          } catch (InvocationTargetException e) {
            System.out.println(e.getCause());
          }
        }
      }
    }
  }
}
