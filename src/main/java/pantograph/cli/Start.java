package pantograph.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import pantograph.kernel.resample.loops.Acceleration;

/**
 * Where the jar starts. A running JVM cannot change its collector, heap, modules or encoding of
 * file names. So one that was given no options runs {@link Main} in a second JVM, with those that
 * the launcher chooses.
 */
public final class Start {
  /** The launcher has the same options, and says what they are for. */
  private static final String OPTIONS =
      "-XX:+IgnoreUnrecognizedVMOptions -XX:MaxRAMPercentage=75"
          + " -XX:+UseSerialGC -Xms256m -Xmn192m -XX:SurvivorRatio=1 -XX:TargetSurvivorRatio=100"
          + " -XX:MaxTenuringThreshold=3"
          + " -XX:+UnlockDiagnosticVMOptions -XX:GCLockerRetryAllocationCount=1000"
          + " -XX:Tier3InvocationThreshold=400 -XX:Tier3MinInvocationThreshold=20"
          + " -XX:Tier3CompileThreshold=3000 -XX:Tier3BackEdgeThreshold=10000"
          + " -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=200"
          + " -XX:Tier4CompileThreshold=50000 -XX:Tier4BackEdgeThreshold=200000"
          + " -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000"
          + " -Dsun.misc.unsafe.memory.access=allow";

  private static final String VECTOR = "jdk.incubator.vector";
  private static final String IS_SECOND = "pantograph.second";
  private static final String TERMINAL = "pantograph.terminal";

  /** Linux gives Java this encoding where there is no locale, or the named one is not installed. */
  private static final boolean IS_ASCII =
      "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));

  private Start() {}

  public static void main(String[] given) throws IOException, InterruptedException {
    String[] arguments = given;
    if (Boolean.getBoolean(IS_SECOND)) {
      arguments = receiveArguments();
      Thread watcher = new Thread(Start::followFirst, "Pantograph watcher");
      watcher.setDaemon(true);
      watcher.start();
    } else if (System.getProperty(TERMINAL) == null) {
      // The launcher sets that property. A second JVM could not read this one's open files.
      List<String> own = ManagementFactory.getRuntimeMXBean().getInputArguments();
      if (own.stream().allMatch(option -> option.startsWith("-D"))
          && Arrays.stream(given).noneMatch(word -> word.matches("/dev/(stdin|fd/.*)"))) {
        String[] typed = IS_ASCII ? asUtf8(given) : given;
        System.exit(attend(second(own).start(), typed));
      }
    }
    if (IS_ASCII && !StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", arguments))) {
      System.err.println(
          "pantograph: In this locale, Java takes only ASCII in a command. Set LC_ALL to C.UTF-8,"
              + " or to another UTF-8 locale that 'locale -a' lists.");
      System.exit(2);
    }
    Acceleration.waitForLongWork();
    Main.main(arguments);
  }

  @SuppressWarnings("SystemConsoleNull")
  private static ProcessBuilder second(List<String> own) throws IOException {
    Path home = Paths.get(System.getProperty("java.home"));
    List<String> command = new ArrayList<>(Arrays.asList(OPTIONS.split(" ")));
    command.add(0, home.resolve("bin/java").toString());
    Path release = home.resolve("release");
    if (Files.exists(release)
        && new String(Files.readAllBytes(release), ISO_8859_1).contains(VECTOR)) {
      command.add("--add-modules=" + VECTOR);
    }
    // Its standard error is a pipe, so it could not find the encoding of a console on Windows.
    String encoding = System.getProperty("sun.stderr.encoding");
    if (encoding != null && !IS_ASCII) {
      command.add("-Dsun.stderr.encoding=" + encoding);
    }
    command.addAll(own);
    command.add("-D" + TERMINAL + "=" + (System.console() != null));
    command.addAll(
        Arrays.asList("-D" + IS_SECOND + "=true", "-jar", System.getProperty("java.class.path")));
    ProcessBuilder builder = new ProcessBuilder(command);
    // The options in these are among this JVM's own.
    builder.environment().keySet().removeIf(name -> name.matches("(JDK|)_?JAVA(_TOOL)?_OPTIONS"));
    if (IS_ASCII) {
      builder.environment().put("LC_ALL", "C.UTF-8");
    }
    return builder.redirectOutput(ProcessBuilder.Redirect.INHERIT);
  }

  /** Java has replaced each byte that is not ASCII, but Linux still has them. */
  private static String[] asUtf8(String[] given) throws IOException {
    Path line = Paths.get("/proc/self/cmdline");
    if (!Files.isReadable(line)) {
      return given;
    }
    String[] words = new String(Files.readAllBytes(line), StandardCharsets.UTF_8).split("\0", -1);
    int first = words.length - 1 - given.length;
    // The arguments may also have come from an @file.
    return first > 0 && words[first - 1].equals(System.getProperty("java.class.path"))
        ? Arrays.copyOfRange(words, first, words.length - 1)
        : given;
  }

  /** Sends the arguments by a pipe, which changes no quote or letter, and returns the status. */
  private static int attend(Process second, String[] arguments)
      throws IOException, InterruptedException {
    DataOutputStream pipe = new DataOutputStream(second.getOutputStream());
    Semaphore ended = new Semaphore(0);
    try {
      pipe.writeInt(arguments.length);
      for (String argument : arguments) {
        pipe.writeUTF(argument);
      }
      pipe.flush();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(pipe, ended)));
      relay(new BufferedInputStream(second.getErrorStream()));
      return second.waitFor();
    } finally {
      ended.release();
    }
  }

  private static String[] receiveArguments() throws IOException {
    DataInputStream pipe = new DataInputStream(System.in);
    String[] arguments = new String[pipe.readInt()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = pipe.readUTF();
    }
    return arguments;
  }

  /** Copies standard error, without the zeros and the JVM's announcement of the Vector API. */
  private static void relay(InputStream errors) throws IOException {
    String announcement = "WARNING: Using incubator modules: " + VECTOR + System.lineSeparator();
    errors.mark(announcement.length());
    for (int i = 0; i < announcement.length(); i++) {
      if (errors.read() != announcement.charAt(i)) {
        errors.reset();
        break;
      }
    }
    for (int next = errors.read(); next >= 0; next = errors.read()) {
      if (next != 0) {
        System.err.write(next);
      }
      if (errors.available() == 0) {
        System.err.flush();
      }
    }
  }

  /** One more byte asks the second JVM to stop as at Ctrl-C. */
  private static void stop(OutputStream pipe, Semaphore ended) {
    try {
      pipe.write(0);
      pipe.flush();
    } catch (IOException hasEnded) {
      // Its last words may still be on their way.
    }
    ended.acquireUninterruptibly();
  }

  /**
   * Ends this JVM with the first. Writing a zero fails once that is killed; a thread that waited in
   * a read instead would delay every exit by 0.3 s.
   */
  private static void followFirst() {
    OutputStream errors = new FileOutputStream(FileDescriptor.err);
    try {
      while (System.in.available() == 0) {
        errors.write(0);
        Thread.sleep(50);
      }
      System.exit(1);
    } catch (IOException | InterruptedException firstIsGone) {
      Runtime.getRuntime().halt(1);
    }
  }
}
