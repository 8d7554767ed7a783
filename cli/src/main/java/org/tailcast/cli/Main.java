package org.tailcast.cli;

/** The entry point of the {@code tailcast} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Terminal terminal = Terminal.ofProcess();
    System.exit(Commands.execute(AsciiLocale.recover(arguments), terminal));
  }
}
