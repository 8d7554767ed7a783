package org.tailcast.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/**
 * A benchmark program, which reads a size from its input and prints an answer on its first line.
 * The programs of one family differ only in their annotations, and share their sizes, their answers
 * and their versions in other languages.
 */
record Program(String family, Typing typing) {
  private static final String FOLDER = "programs/";
  private static final List<String> FAMILIES =
      List.of("calls", "floats", "vectors", "closures", "streams", "sieve", "odd-even");

  static List<Program> all() {
    List<Program> programs = new ArrayList<>();
    for (String family : FAMILIES) {
      for (Typing typing : Typing.values()) {
        Program program = new Program(family, typing);
        if (Program.class.getResource(FOLDER + program.griftFile()) != null) {
          programs.add(program);
        }
      }
    }
    return programs;
  }

  static Optional<Program> named(String name) {
    return all().stream().filter(program -> program.name().equals(name)).findFirst();
  }

  /** Returns the text of a file in the folder of programs. */
  static String read(String file) {
    try (InputStream stream = Program.class.getResourceAsStream(FOLDER + file)) {
      return new String(Objects.requireNonNull(stream, file).readAllBytes(), UTF_8);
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
    return new Program(family, other);
  }

  String input(Size size) {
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
