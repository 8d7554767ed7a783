package org.tailcast.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.type.set.notation.TypeResolver;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code tailcast subtype}. */
final class SubtypeCommand implements Command {
  @Override
  public CommandSpec describe() {
    return Command.named(
            "subtype",
            "Say whether one set-theoretic type is a subtype of another, or show why not.",
            "tailcast subtype 'List(1..9)' 'List(Int)'")
        .addPositional(
            PositionalParamSpec.builder()
                .arity("0..2")
                .type(String[].class)
                .paramLabel("TYPE")
                .description(
                    "The subtype, then the supertype. They may hold records ({x: Int, ..}), Ref(T), Array(T), ranges ('a'..'z') and type variables (a).")
                .build())
        .addOption(
            Command.flag("--batch", "Read queries from stdin: a type, a tab and a type a line."));
  }

  /** A type such as {@code -1..1} is not an option. */
  @Override
  public void configure(CommandLine commandLine) {
    commandLine.setUnmatchedOptionsArePositionalParams(true);
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    String[] types = arguments.matchedPositionalValue(0, new String[0]);
    boolean batch = arguments.hasMatchedOption("--batch");
    if (types.length != (batch ? 0 : 2)) {
      throw new UsageError("subtype takes two types, or --batch and none");
    }
    PrintStream out = new PrintStream(terminal.out(), false, StandardCharsets.UTF_8);
    try {
      return LargeStack.call(() -> batch ? answerAll(terminal, out) : answer(types, out));
    } catch (Failure failure) {
      out.flush();
      terminal.err().print(Diagnostic.render(failure, "tailcast", terminal.colour()));
      return ExitCode.of(failure);
    } finally {
      out.flush();
    }
  }

  private static int answer(String[] texts, PrintStream out) {
    GradualTypes types = new GradualTypes();
    TypeResolver names = new TypeResolver(types);
    GradualType left = TypeParser.read(new SourceFile("<subtype>", texts[0]), names);
    GradualType right = TypeParser.read(new SourceFile("<supertype>", texts[1]), names);
    Object example = types.counterexample(left, right);
    out.print((example == null) + "\n");
    if (example != null) {
      boolean isStatic = left.isStatic() && right.isStatic();
      String where = isStatic ? " is in " : " is, at one extreme of ?, in ";
      String reason = types.describe(example) + where + left + " but not in " + right;
      out.print(Diagnostic.printable(reason) + "\n");
    }
    return ExitCode.SUCCESS;
  }

  private static int answerAll(Terminal terminal, PrintStream out) {
    SourceFile input = SourceDecoder.decode("<stdin>", UserFiles.readAll(terminal.in()));
    String text = input.text();
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf('\n', start);
      Span line = new Span(input, start, end < 0 ? text.length() : end);
      if (!text.substring(start, line.end()).isBlank()) {
        out.print(answerLine(line) + "\n");
      }
      start = line.end() + 1;
    }
    return ExitCode.SUCCESS;
  }

  /** Columns after the second are left alone, so that a table of expectations can be fed in. */
  private static boolean answerLine(Span line) {
    String[] columns = line.file().text().substring(line.start(), line.end()).split("\t", -1);
    if (columns.length < 2) {
      throw new Rejection("expected two types with a tab between them", line);
    }
    GradualTypes types = new GradualTypes();
    TypeResolver names = new TypeResolver(types);
    int start = line.start();
    try {
      GradualType left = TypeParser.read(new SourceFile("", columns[0]), names);
      start += columns[0].length() + 1;
      GradualType right = TypeParser.read(new SourceFile("", columns[1]), names);
      return types.counterexample(left, right) == null;
    } catch (Rejection fault) {
      Span span = fault.span();
      throw new Rejection(
          String.valueOf(fault.getMessage()),
          span == null ? line : new Span(line.file(), start + span.start(), start + span.end()));
    }
  }
}
