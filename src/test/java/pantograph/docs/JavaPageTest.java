package pantograph.docs;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.testing.Jvm;

/** The Java page's examples, in order, are one program that prints what their comments say. */
public class JavaPageTest {
  private static final String PROGRAM =
      "%s public class Examples { public static void main(String[] a) throws Exception { %s } }";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theExamplesRun() throws Exception {
    Map<Boolean, List<String>> lines =
        new Page(Path.of("docs/java.md"))
            .blocks().stream()
                .filter(block -> block.language().equals("java"))
                .flatMap(block -> block.code().lines())
                .collect(Collectors.partitioningBy(line -> line.startsWith("import ")));
    Path source = folder.getRoot().toPath().resolve("Examples.java");
    Files.writeString(
        source,
        PROGRAM.formatted(
            String.join("\n", lines.get(true)), String.join("\n", lines.get(false)) + "\n"));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-cp", Jvm.CLASS_PATH, source.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertEquals(errors.toString(), 0, status);

    List<String> promised =
        lines.get(false).stream()
            .filter(line -> line.strip().startsWith("System.out.println"))
            .map(line -> line.substring(line.indexOf("// ") + 3))
            .toList();
    String output = Jvm.run(folder.getRoot() + File.pathSeparator + Jvm.CLASS_PATH, "Examples");
    assertFalse(promised.isEmpty());
    assertEquals(promised, output.lines().filter(line -> !line.startsWith("Picked up")).toList());
  }
}
