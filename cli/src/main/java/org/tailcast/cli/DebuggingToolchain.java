package org.tailcast.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Debuggee;
import org.tailcast.debugger.internal.Toolchain;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.Failure;

/** Compiles for the debugger, and words its failures, as {@code run} would. */
final class DebuggingToolchain implements Toolchain {
  static Debuggee load(
      Program program, Options options, InputStream usualInput, OutputStream errors) {
    Environment environment = options.environment(errors);
    VerifiedModule module = program.loadForDebugging();
    String input = options.value("--input", String.class);
    return new Debuggee(
        program.name(),
        module,
        program.variableTypes(),
        LimitOptions.read(options),
        input == null ? usualInput : UserFiles.open(input),
        environment);
  }

  @Override
  public Debuggee load(
      String file, Map<String, String> given, List<String> arguments, OutputStream errors) {
    Map<String, Object> values = new HashMap<>();
    given.forEach(
        (name, text) ->
            values.put(
                "--" + name,
                switch (name) {
                  case "semantics" -> spelled(name, text, Semantics.values());
                  case "language" -> spelled(name, text, Languages.all().toArray());
                  default -> text;
                }));
    Options options =
        new Options() {
          @Override
          public String file() {
            return file;
          }

          @Override
          public List<String> words() {
            return arguments;
          }

          @Override
          public <T> @Nullable T value(String name, Class<T> type) {
            return type.cast(values.get(name));
          }
        };
    try {
      return load(new Program(options), options, InputStream.nullInputStream(), errors);
    } catch (UsageError e) {
      throw new DebugError(String.valueOf(e.getMessage()));
    }
  }

  private static Object spelled(String option, String text, Object[] choices) {
    return Arrays.stream(choices)
        .filter(choice -> choice.toString().equals(text))
        .findFirst()
        .orElseThrow(() -> new DebugError(option + " must be one of " + Arrays.toString(choices)));
  }

  @Override
  public String explain(Failure failure, String file) {
    return Diagnostic.render(failure, file, false);
  }

  @Override
  public int exitCode(Failure failure) {
    return ExitCode.of(failure);
  }
}
