package pantograph.release;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scijava.plugin.Parameter;
import pantograph.Pantograph;
import pantograph.testing.Jvm;

/** Lists what a Java program can use of the supported packages. */
public final class JavaInterface {
  public static final List<String> PACKAGES =
      List.of(
          "pantograph",
          "pantograph.step",
          "pantograph.imglib",
          "pantograph.scijava",
          "pantograph.files",
          "pantograph.warning");

  /** Its comment says so. The members that are marked Internal all name an internal type. */
  private static final Set<String> MARKED_INTERNAL =
      Set.of("pantograph.scijava.DefaultPantographService", "pantograph.files.ResultFile");

  private static final Pattern OUR_TYPE = Pattern.compile("\\b(pantograph[a-z0-9.]*)\\.[A-Z]");

  private final Promises promises;

  JavaInterface(Promises promises) {
    this.promises = promises;
  }

  void list() throws IOException, URISyntaxException, ReflectiveOperationException {
    for (String name : classNames()) {
      Class<?> type = Class.forName(name, false, Pantograph.class.getClassLoader());
      if (isVisible(type) && !MARKED_INTERNAL.contains(name)) {
        listType(type);
        listMembers(type);
      }
    }
  }

  private static List<String> classNames() throws IOException, URISyntaxException {
    Path location = Path.of(Jvm.location(Pantograph.class));
    List<String> names = new ArrayList<>();
    try (FileSystem jar =
        Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
      Path root = jar == null ? location : jar.getPath("/");
      for (String name : PACKAGES) {
        try (Stream<Path> files = Files.list(root.resolve(name.replace('.', '/')))) {
          files
              .map(file -> file.getFileName().toString())
              .filter(file -> file.endsWith(".class"))
              .forEach(file -> names.add(name + "." + file.replace(".class", "")));
        }
      }
    }
    return names;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private void listType(Class<?> type) {
    add(type, type.isInterface() ? "is an interface" : "is a class");
    if (!Modifier.isFinal(type.getModifiers())) {
      add(type, "is not final");
    }
    listSupertypes(type, type);
    for (Field field : type.getDeclaredFields()) {
      Parameter parameter = field.getAnnotation(Parameter.class);
      if (parameter != null) {
        add(type, "SciJava " + parameter.type() + " " + describe(field));
      }
    }
  }

  private void listSupertypes(Class<?> owner, Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    parents.add(type.getSuperclass());
    for (Class<?> parent : parents) {
      if (parent != null && parent != Object.class && isVisible(parent)) {
        add(owner, "is a " + parent.getName());
        if (parent.getName().startsWith("pantograph.")) {
          listSupertypes(owner, parent);
        }
      }
    }
  }

  private void listMembers(Class<?> type) {
    List<Member> members = new ArrayList<>(List.of(type.getConstructors()));
    members.addAll(List.of(type.getMethods()));
    members.addAll(List.of(type.getFields()));
    for (Member member : members) {
      if (!member.isSynthetic() && PACKAGES.contains(member.getDeclaringClass().getPackageName())) {
        String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        add(
            type,
            prefix
                + (member instanceof Field field
                    ? describe(field)
                    : describe((Executable) member)));
      }
    }
  }

  private static String describe(Field field) {
    return field.getGenericType().getTypeName() + " " + field.getName();
  }

  private static String describe(Executable code) {
    String variables =
        Arrays.stream(code.getTypeParameters())
            .map(variable -> "<" + variable + " extends " + names(variable.getBounds()) + "> ")
            .collect(Collectors.joining());
    String name =
        code instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(code.getGenericParameterTypes());
    String thrown = names(code.getGenericExceptionTypes());
    return variables
        + name
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private void add(Class<?> type, String promise) {
    if (OUR_TYPE.matcher(promise).results().allMatch(name -> PACKAGES.contains(name.group(1)))) {
      promises.add("java " + type.getName(), promise);
    }
  }
}
