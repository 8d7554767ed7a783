package org.tailcast.cli;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** What a command did. */
record Result(int exitCode, String out, String err) {
  static Result tailcast(String... arguments) {
    return withInput("", arguments);
  }

  static Result withInput(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new BufferedOutputStream(out),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int exitCode = Commands.execute(arguments, terminal);
    return new Result(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
