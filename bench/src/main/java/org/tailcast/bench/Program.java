package org.tailcast.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark program, which reads a size from its input and prints an answer on its first line.
 * The programs of one family differ only in their annotations, and share their sizes, their answers
 * and their versions in other languages.
 *
 * @param folder where its files are, if it is not one of those built in
 */
record Program(String family, Typing typing, @Nullable Path folder) {
  private static final String INPUT = ".in";
  private static final String FOLDER = "programs/";
  private static final List<String> FAMILIES =
      List.of("calls", "floats", "vectors", "closures", "streams", "sieve", "odd-even");

  Program(String family, Typing typing) {
    this(family, typing, null);
  }

  static List<Program> all() {
    return versions(FAMILIES, null);
  }

  /** The programs of a folder, in which each family has its input in {@code NAME.in}. */
  static List<Program> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return versions(
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(INPUT))
              .map(name -> name.substring(0, name.length() - INPUT.length()))
              .sorted()
              .toList(),
          folder);
    }
  }

  private static List<Program> versions(List<String> families, @Nullable Path folder) {
    List<Program> programs = new ArrayList<>();
    for (String family : families) {
      for (Typing typing : Typing.values()) {
        Program program = new Program(family, typing, folder);
        if (program.has(program.griftFile())) {
          programs.add(program);
        }
      }
    }
    return programs;
  }

  /** Returns the text of a file in the folder of programs. */
  static String read(String file) {
    try (InputStream stream = Program.class.getResourceAsStream(FOLDER + file)) {
      return new String(Objects.requireNonNull(stream, file).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean has(String file) {
    return folder == null
        ? Program.class.getResource(FOLDER + file) != null
        : Files.isRegularFile(folder.resolve(file));
  }

  /** Returns the text of a file that lies beside this program. */
  String text(String file) {
    try {
      return folder == null ? read(file) : Files.readString(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String name() {
    return family + typing.suffix();
  }

  String griftFile() {
    return name() + ".grift";
  }

  Program with(Typing other) {
    return new Program(family, other, folder);
  }

  String input(Size size) {
    if (folder != null) {
      return text(family + INPUT);
    }
    Properties sizes = new Properties();
    try {
      sizes.load(new StringReader(read("sizes.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String key = family + "." + size.name().toLowerCase(Locale.ROOT);
    return Objects.requireNonNull(sizes.getProperty(key), key) + "\n";
  }
}
