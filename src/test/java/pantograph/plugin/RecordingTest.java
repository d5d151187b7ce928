package pantograph.plugin;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import groovy.lang.GroovyShell;
import ij.macro.Interpreter;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.plugin.script.ScriptLanguage;
import pantograph.step.Keys;
import pantograph.step.Linear;
import pantograph.step.Step;
import pantograph.step.family.StepParser;

/** Users' text stays text in what is recorded. */
public class RecordingTest {
  private static final String LETTERS = "a u0[]\"'\\|&=;/*\n\t%µ細\u0085";

  @Test
  public void anyTitleSurvivesTheMacroLanguageAndAJavaLikeScript() {
    Random random = new Random(3);
    GroovyShell shell = new GroovyShell();
    for (int i = 0; i < 300; i++) {
      StringBuilder title = new StringBuilder();
      random.ints(1 + i % 9, 0, LETTERS.length()).forEach(k -> title.append(LETTERS.charAt(k)));
      Step step = Linear.STEP.with(Keys.SCALE, 2.0).with(Keys.TITLE, title.toString());
      String macro =
          Recording.text("X", step.options(), Recording.Kind.NO_IMAGE, ScriptLanguage.MACRO);
      assertTrue(macro, macro.matches("[ -~]*\n"));
      String function =
          "s = keep" + macro.substring(3) + "return s; function keep(a, b) {return b;}";
      assertEquals(step, parse(new Interpreter().run(function, "")));
      if (i < 20) {
        String script =
            Recording.text("X", step.options(), Recording.Kind.NO_IMAGE, ScriptLanguage.JAVA);
        assertEquals(step, parse(shell.evaluate("IJ = [run: {a, b -> b}]\n" + script).toString()));
      }
    }
  }

  @Test
  public void aTitleSurvivesWhatTheCreateButtonReplaces() {
    String options = "title=[new print]";
    String python = Recording.text("X", options, Recording.Kind.NO_IMAGE, ScriptLanguage.PYTHON);
    String java = Recording.text("X", options, Recording.Kind.NO_IMAGE, ScriptLanguage.JAVA);
    for (String script : List.of(python.replace("new ", ""), java.replace("print", "IJ.log"))) {
      assertEquals(options, new GroovyShell().evaluate("IJ = [run: {a, b -> b}]\n" + script));
    }
  }

  private static Step parse(String options) {
    return new StepParser(variable -> "a variable's value").options(Linear.STEP, options);
  }
}
