package org.tailcast.vm.internal.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.Encodings;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Raised;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/** Answers the requests of the {@code system} instruction. */
final class SystemCalls {
  private static final int GREATEST_EXIT_CODE = 255;

  private final Console console;
  private final Input input;
  private final Environment environment;

  SystemCalls(Console console, Input input, Environment environment) {
    this.console = console;
    this.input = input;
    this.environment = environment;
  }

  Object perform(Object request, Object operand) {
    String name = string(request);
    return switch (name) {
      case "arguments" -> arguments();
      case "clock" -> console.now() / 1e9;
      case "exit" -> throw exit(operand);
      case "print_error" -> printError(string(operand));
      case "read_all" -> readAll();
      case "read_file" -> read(string(operand));
      case "write_file", "append_file" ->
          write(
              string(Pair.first(operand)),
              string(Pair.second(operand)),
              name.equals("append_file"));
      case "file_exists" -> exists(string(operand));
      default -> throw RunError.wrongSort("the name of a request");
    };
  }

  private Object arguments() {
    List<String> words = environment.arguments();
    Object list = Atoms.NIL;
    for (int i = words.size() - 1; i >= 0; i--) {
      list = Pair.of(new Text(words.get(i)), list);
    }
    return list;
  }

  private static Exit exit(Object code) {
    if (code instanceof Long small && 0 <= small && small <= GREATEST_EXIT_CODE) {
      return new Exit(small.intValue());
    }
    throw Notation.expected("an exit code from 0 to " + GREATEST_EXIT_CODE, code);
  }

  private Object printError(String line) {
    // The two streams often go to one place.
    console.flush();
    try {
      environment.printError(line + "\n");
      return Unit.VALUE;
    } catch (IOException e) {
      throw new RunError("cannot write the error output: " + e.getMessage());
    }
  }

  private Object readAll() {
    try {
      return new Text(Encodings.decodeData(input.readAll()));
    } catch (IOException e) {
      throw failure("read the input", e);
    }
  }

  private Object read(String file) {
    try {
      return new Text(Encodings.decodeData(environment.read(file)));
    } catch (IOException e) {
      throw failure("read " + file, e);
    }
  }

  private Object write(String file, String text, boolean appends) {
    try {
      environment.write(file, text.getBytes(StandardCharsets.UTF_8), appends);
      return Unit.VALUE;
    } catch (IOException e) {
      throw failure("write " + file, e);
    }
  }

  private Object exists(String file) {
    try {
      return environment.exists(file) ? Atoms.TRUE : Atoms.FALSE;
    } catch (IOException e) {
      throw failure("look for " + file, e);
    }
  }

  private static Raised failure(String action, IOException cause) {
    String message = "cannot " + action + ": " + DiskEnvironment.reason(cause);
    return new Raised(Pair.of(Atoms.IO_ERROR, new Text(message)));
  }

  private static String string(Object value) {
    if (value instanceof Text) {
      return value.toString();
    }
    throw Notation.expected("a string", value);
  }
}
