package org.tailcast.cli;

/** The entry point of the {@code tailcast} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Picocli would load a hundred classes for kinds of option that no command has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Terminal terminal = Terminal.ofProcess();
    System.exit(Commands.execute(arguments, terminal));
  }
}
