package pantograph.plugin;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMember;
import javassist.LoaderClassPath;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.ConstPool;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.testing.Jvm;

/** Every class, method and field of ImageJ that the plugin jar uses is in each supported ImageJ. */
@RunWith(Parameterized.class)
public class ImageJLinkageIT {
  @Parameterized.Parameter public String version;

  private final ClassPool classes = new ClassPool(false);
  private final Set<String> missing = new TreeSet<>();
  private int found;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> versions() {
    return Jvm.IMAGEJ_VERSIONS;
  }

  @Test
  public void nothingIsMissing() throws Exception {
    classes.appendClassPath(Jvm.hostJars("ij-" + version));
    classes.appendClassPath(Jvm.PLUGIN_JAR);
    classes.appendClassPath(new LoaderClassPath(ClassLoader.getPlatformClassLoader()));
    try (ZipFile jar = new ZipFile(Jvm.PLUGIN_JAR)) {
      for (String name : jar.stream().map(ZipEntry::getName).toList()) {
        if (name.matches("pantograph/(?!shaded/).*\\.class")) {
          check(classes.get(name.replace(".class", "").replace('/', '.')));
        }
      }
    }
    assertEquals(Set.of(), missing);
    assertTrue("Only " + found + " uses were found.", found > 100);
  }

  private void check(CtClass user) {
    ConstPool pool = user.getClassFile2().getConstPool();
    for (String name : pool.getClassNames()) {
      if (name.startsWith("ij/") && classes.getOrNull(name.replace('/', '.')) == null) {
        missing.add(user.getName() + " uses " + name);
      }
    }
    for (int i = 1; i < pool.getSize(); i++) {
      int tag = pool.getTag(i);
      if (tag >= ConstPool.CONST_Fieldref && tag <= ConstPool.CONST_InterfaceMethodref) {
        CtClass owner = classes.getOrNull(pool.getClassInfo(pool.getMemberClass(i)));
        String name = pool.getUtf8Info(pool.getNameAndTypeName(pool.getMemberNameAndType(i)));
        String type = pool.getUtf8Info(pool.getNameAndTypeDescriptor(pool.getMemberNameAndType(i)));
        if (isOrExtendsImageJ(owner)) {
          if (isUsable(owner, name, type)) {
            found++;
          } else {
            missing.add(user.getName() + " uses " + owner.getName() + "." + name + " " + type);
          }
        }
      }
    }
  }

  private boolean isOrExtendsImageJ(CtClass type) {
    if (type == null || type.isArray()) {
      return false;
    }
    String parent = type.getClassFile2().getSuperclass();
    return type.getName().startsWith("ij.")
        || (parent != null && isOrExtendsImageJ(classes.getOrNull(parent)));
  }

  private static boolean isUsable(CtClass owner, String name, String type) {
    try {
      CtMember member =
          !type.startsWith("(")
              ? owner.getField(name, type)
              : name.equals("<init>") ? owner.getConstructor(type) : owner.getMethod(name, type);
      return !member.getDeclaringClass().getName().startsWith("ij.")
          || Modifier.isPublic(member.getModifiers())
          || Modifier.isProtected(member.getModifiers());
    } catch (NotFoundException e) {
      return false;
    }
  }
}
