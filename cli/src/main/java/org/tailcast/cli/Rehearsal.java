package org.tailcast.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/**
 * Runs source files in every way, in one JVM. The launcher archives the classes, lambdas and method
 * handles that this loads, so that no later run has to parse, verify or generate them.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] files) throws IOException, ClassNotFoundException {
    loadProduct();
    // The real terminal, and the real way out, have classes of their own.
    Terminal real = Terminal.ofProcess();
    for (String file : files) {
      rehearse(file);
    }
    System.exit(Commands.execute(new String[] {"--help"}, real));
  }

  /** One class that is missing from the archive costs a run the opening of the jar. */
  private static void loadProduct() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.matches("org\\.(tailcast|objectweb)\\..*\\.class")) {
          String className = name.substring(0, name.lastIndexOf('.'));
          Class.forName(className, false, Rehearsal.class.getClassLoader());
        }
      }
    }
  }

  private static void rehearse(String file) {
    for (Semantics semantics : Objects.requireNonNull(Languages.ofFile(file)).semantics()) {
      execute("run", file, "--semantics", semantics.toString());
      execute("run", file, "--semantics", semantics.toString(), "--tier", "jvm");
    }
    execute("run", file, "--stats");
    execute("check", file, "--casts");
    execute("repl", file);
  }

  private static void execute(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    PrintStream err = new PrintStream(nowhere, false, StandardCharsets.UTF_8);
    Commands.execute(arguments, new Terminal(InputStream.nullInputStream(), nowhere, err, false));
  }
}
