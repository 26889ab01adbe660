package dev.newsmill.launcher;

import static java.lang.reflect.Modifier.isStatic;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueType;
import dev.newsmill.Build;
import dev.newsmill.settings.Schema;
import dev.newsmill.table.Table;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Released;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The names that scripts use: commands, options, settings, jars, and tables with their columns. */
@LongTest
class ReleasedNamesIT {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z-]+)  ");
  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(-[-\\w]+(?:, -[-\\w]+)*)(=?)");

  private final Set<String> names = new TreeSet<>();

  @TempDir Path folder;

  @Test
  void everyReleasedNameIsStillThere() throws Exception {
    Matcher commands = COMMAND.matcher(help("help"));
    while (commands.find()) {
      addCommand(commands.group(1));
    }
    addSettings();
    addTables("common", addJar("deploy/target/newsmill-launcher.jar"));
    for (String job : Schema.jobs()) {
      addTables("jobs/" + job, addJar("jobs/%s/target/newsmill-%s.jar".formatted(job, job)));
    }
    // A new release keeps this as its list.
    Files.write(Newsmill.HOME.resolve("deploy/target/names.txt"), names);

    for (Released release : Released.all()) {
      assertThat(Files.readAllLines(release.path("names.txt")))
          .isNotEmpty()
          .filteredOn(name -> !isKept(name))
          .as("lost from %s", release.folder().getFileName())
          .isEmpty();
    }
  }

  /** A table may gain columns at its end. */
  private boolean isKept(String name) {
    return names.contains(name)
        || (name.startsWith("table ") && names.stream().anyMatch(it -> it.startsWith(name + ", ")));
  }

  private String help(String words) throws Exception {
    return new Newsmill(folder).line(words).succeeded().out();
  }

  private void addCommand(String command) throws Exception {
    names.add("command " + command);
    String help = help(command + " --help");
    Matcher options = OPTION.matcher(help);
    while (options.find()) {
      for (String option : options.group(1).split(", ", -1)) {
        names.add(
            "option " + command + " " + option + (options.group(2).isEmpty() ? "" : " VALUE"));
      }
    }
    Matcher subcommands = Pattern.compile("(?m)^  (" + command + " [a-z-]+): ").matcher(help);
    while (subcommands.find()) {
      addCommand(subcommands.group(1));
    }
  }

  private void addSettings() {
    Config common = ConfigFactory.parseString(Build.resource(Schema.class, "defaults.conf"));
    Config all = common.withOnlyPath("shared");
    for (String job : Schema.jobs()) {
      Config own =
          ConfigFactory.parseString(Newsmill.defaultsOf(job)).withFallback(common).resolve();
      all = all.withValue(job, own.getValue("settings"));
    }
    for (var setting : all.entrySet()) {
      names.add("setting " + setting.getKey());
      if (setting.getValue().valueType() == ConfigValueType.LIST) {
        names.add("setting " + setting.getKey() + " takes a list");
      }
    }
  }

  private Path addJar(String name) throws IOException {
    Path file = Newsmill.HOME.resolve(name);
    try (JarFile jar = new JarFile(file.toFile())) {
      names.add("jar " + name + " " + jar.getManifest().getMainAttributes().getValue("Main-Class"));
    }
    return file;
  }

  /** Every table is a constant, so none of the jobs has to run. */
  private void addTables(String module, Path jar) throws Exception {
    Path classes = Newsmill.HOME.resolve(module + "/target/classes");
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {classes.toUri().toURL(), jar.toUri().toURL()},
            Table.class.getClassLoader())) {
      for (JavaClass type : new ClassFileImporter().importPath(classes)) {
        for (JavaField member : type.getFields()) {
          if (member.getRawType().isEquivalentTo(Table.class)) {
            addTable(loader.loadClass(type.getName()).getDeclaredField(member.getName()));
          }
        }
      }
    }
  }

  private void addTable(Field field) throws IllegalAccessException {
    field.setAccessible(true);
    // One with no name describes an input.
    if (isStatic(field.getModifiers())
        && field.get(null) instanceof Table table
        && !table.name().isEmpty()) {
      names.add(
          table.columns().stream()
              .map(column -> column.name() + " " + column.type())
              .collect(Collectors.joining(", ", "table " + table.name() + ": ", "")));
    }
  }
}
