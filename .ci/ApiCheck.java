import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiConstructor;
import japicmp.model.JApiField;
import japicmp.model.JApiMethod;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.Descriptor;

/**
 * Compares the jars that .ci/api built: {@code ApiCheck CURRENT RELEASE...}. It calls japicmp as a
 * library, so that only what was {@code @Internal} in the release is exempt, not what was marked
 * later.
 */
public final class ApiCheck {
  private static final String INTERNAL = "dev.newsmill.Internal";

  /** A change to a class, and japicmp's name for the break; empty where it is none. */
  private record Trial(String before, String after, String expected) {}

  private static final List<Trial> TRIALS =
      List.of(
          new Trial("class A { public void m() {} }", "class A {}", "METHOD_REMOVED"),
          new Trial("class A { public int f; }", "class A {}", "FIELD_REMOVED"),
          new Trial("record A(int x) {}", "record A(int x, int y) {}", "CONSTRUCTOR_REMOVED"),
          new Trial("class A { public class B {} }", "class A {}", "CLASS_REMOVED"),
          new Trial("class A { public class B {} }", "class A { class B {} }", "CLASS_LESS"),
          new Trial("class A { public void m() {} }", "class A { void m() {} }", "METHOD_LESS"),
          new Trial("interface A {}", "interface A { void m(); }", "METHOD_ADDED_TO_INTERFACE"),
          new Trial("class A implements Cloneable {}", "class A {}", "INTERFACE_REMOVED"),
          new Trial("class A extends Exception {}", "class A {}", "SUPERCLASS_REMOVED"),
          new Trial(
              "class A { public void m() {} }",
              "class A { public void m() throws Exception {} }",
              "METHOD_NOW_THROWS"),
          new Trial(
              "interface A { Comparable<Long> m(); }",
              "interface A { Comparable<String> m(); }",
              "GENERICS_CHANGED"),
          new Trial(
              "interface A { void m(Comparable<Long> c); }",
              "interface A { void m(Comparable<String> c); }",
              "GENERICS_CHANGED"),
          new Trial("class A { public void m() {} }", "@Internal class A {}", "METHOD_REMOVED"),
          new Trial("enum A { X }", "enum A { X, Y }", ""),
          new Trial("interface A {}", "interface A { default void m() {} }", ""),
          new Trial(
              "record A(int x) {}",
              "record A(int x, int y) { public A(int x) { this(x, 0); } }",
              ""),
          new Trial("class A { void m() {} class B { public int f; } }", "class A {}", ""),
          new Trial("class A { @Internal public void m() {} }", "class A {}", ""),
          new Trial("@Internal class A { public class B {} }", "class A {}", ""));

  private ApiCheck() {}

  public static void main(String[] args) throws IOException, NotFoundException {
    Path current = Path.of(args[0]);
    checkTheCheck(Files.createTempDirectory(current, "trials"));
    int failures = 0;
    for (String release : List.of(args).subList(1, args.length)) {
      failures += report(Path.of(release), current);
    }
    if (failures > 0) {
      System.out.println("Keep the released form beside the new one; see docs/compatibility.md.");
      System.exit(1);
    }
  }

  /** Prints the breaks of one release, and returns their number. */
  private static int report(Path release, Path current) throws IOException, NotFoundException {
    List<Path> jars;
    try (Stream<Path> files = Files.list(release)) {
      jars = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
    List<String> breaks = new ArrayList<>();
    int classes = 0;
    for (Path jar : jars) {
      Path now = current.resolve(jar.getFileName());
      if (!Files.exists(now)) {
        breaks.add(jar.getFileName() + ": the module is gone");
        continue;
      }
      // A class may move from a job to common, which every job depends on, but not the other way.
      List<Path> successors = Stream.of(now, current.resolve("common.jar")).distinct().toList();
      List<JApiClass> offered = compare(jar, classPath(jar), successors, classPath(now));
      if (offered.isEmpty()) {
        throw new IllegalStateException(jar + " has no public class. Delete " + release + ".");
      }
      classes += offered.size();
      breaks.addAll(breaks(offered));
    }
    if (classes == 0) {
      throw new IllegalStateException(release + " has no jar. Delete it.");
    }
    breaks.forEach(System.out::println);
    System.out.printf(
        "Release %.7s: %d public classes in %d modules, %d incompatible changes.%n",
        release.getFileName(), classes, jars.size(), breaks.size());
    return breaks.size();
  }

  private static List<String> classPath(Path jar) throws IOException {
    Path file = Path.of(jar.toString().replaceFirst("\\.jar$", ".classpath"));
    return List.of(Files.readString(file).strip().split(File.pathSeparator));
  }

  /** The classes that the old jar offered, each with its changes. */
  private static List<JApiClass> compare(
      Path old, List<String> oldClassPath, List<Path> now, List<String> classPath)
      throws NotFoundException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(oldClassPath);
    options.setNewClassPath(classPath);
    List<JApiClass> offered = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archives(List.of(old)), archives(now))) {
      if (type.getOldClass().isPresent() && isOffered(type.getOldClass().get())) {
        offered.add(type);
      }
    }
    return offered;
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
  }

  private static boolean isOffered(CtClass type) throws NotFoundException {
    for (CtClass outer = type; outer != null; outer = outer.getDeclaringClass()) {
      if (outer.hasAnnotation(INTERNAL)) {
        return false;
      }
    }
    return isVisible(type.getModifiers());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> breaks(List<JApiClass> types) {
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : types) {
      String name = type.getFullyQualifiedName();
      add(breaks, name, type);
      if (type.getNewClass().isEmpty()) {
        continue;
      }
      add(breaks, name, type.getSuperclass());
      type.getInterfaces().forEach(it -> add(breaks, name, it));
      for (JApiField it : type.getFields()) {
        add(breaks, it.getOldFieldOptional(), it.getNewFieldOptional(), List.of(it));
      }
      for (JApiMethod it : type.getMethods()) {
        add(breaks, it.getOldMethod(), it.getNewMethod(), List.of(it, it.getReturnType()));
        add(breaks, it.getOldMethod(), it.getNewMethod(), it.getParameters());
      }
      for (JApiConstructor it : type.getConstructors()) {
        add(breaks, it.getOldConstructor(), it.getNewConstructor(), List.of(it));
        add(breaks, it.getOldConstructor(), it.getNewConstructor(), it.getParameters());
      }
    }
    return breaks;
  }

  private static void add(
      List<String> breaks,
      Optional<? extends CtMember> old,
      Optional<? extends CtMember> now,
      List<? extends JApiCompatibility> parts) {
    CtMember member = old.isPresent() ? old.get() : now.orElseThrow();
    // A new member counts even if it is marked: an abstract one breaks every implementation.
    if (old.isEmpty() || (isVisible(member.getModifiers()) && !member.hasAnnotation(INTERNAL))) {
      String parameters =
          member instanceof CtBehavior ? Descriptor.toString(member.getSignature()) : "";
      String name = member.getDeclaringClass().getName() + "#" + member.getName() + parameters;
      parts.forEach(part -> add(breaks, name, part));
    }
  }

  private static void add(List<String> breaks, String name, JApiCompatibility changes) {
    for (JApiCompatibilityChange change : changes.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        breaks.add(name + ": " + change.getType());
      }
    }
  }

  /** Fails unless the comparison finds each known break, and passes each harmless change. */
  private static void checkTheCheck(Path folder) throws IOException, NotFoundException {
    Path before = compile(folder.resolve("before"), TRIALS.stream().map(Trial::before).toList());
    Path after = compile(folder.resolve("after"), TRIALS.stream().map(Trial::after).toList());
    List<String> all = breaks(compare(before, List.of(), List.of(after), List.of()));
    for (int i = 0; i < TRIALS.size(); i++) {
      Trial trial = TRIALS.get(i);
      String prefix = "trial" + i + ".";
      List<String> found = all.stream().filter(line -> line.startsWith(prefix)).toList();
      if (trial.expected().isEmpty()
          ? !found.isEmpty()
          : !found.toString().contains(trial.expected())) {
        throw new IllegalStateException("The check itself is wrong: " + trial + " gave " + found);
      }
    }
  }

  /** A jar with each of the public types in a package of its own. */
  private static Path compile(Path folder, List<String> types) throws IOException {
    String classes = folder.resolve("classes").toString();
    List<String> arguments = new ArrayList<>(List.of("-d", classes));
    arguments.add("common/src/main/java/" + INTERNAL.replace('.', '/') + ".java");
    for (int i = 0; i < types.size(); i++) {
      Path file = Files.createDirectories(folder.resolve("trial" + i)).resolve("A.java");
      Files.writeString(
          file, "package trial%d; import %s; public %s".formatted(i, INTERNAL, types.get(i)));
      arguments.add(file.toString());
    }
    run("javac", arguments.toArray(String[]::new));
    Path jar = folder.resolve("trials.jar");
    run("jar", "--create", "--file", jar.toString(), "-C", classes, ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new IllegalStateException(tool + " failed.");
    }
  }
}
