package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Faults;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * Turns assembly into a verified module. It passes over the text twice: first for what may be used
 * above its declaration, and then for the rest.
 */
public final class Assembler implements Faults {
  public static final String EXTENSION = ".gasm";

  private static final List<String> HOISTED = List.of(".source", ".type", ".entry", ".global");

  private final SourceFile file;
  private final Semantics semantics;
  private final Declarations module;
  private final List<BytecodeFunction> functions = new ArrayList<>();
  private final List<Span> headers = new ArrayList<>();
  private final List<List<Span>> instructions = new ArrayList<>();
  private @Nullable FunctionReader function;
  private int row;
  private int format = BytecodeModule.FIRST_FORMAT;

  private Assembler(SourceFile file) {
    this.file = file;
    semantics = semantics(nextLine());
    module = new Declarations(file, semantics);
  }

  /** Throws a {@link Rejection}, with a position in the text, at the first fault. */
  public static VerifiedModule assemble(SourceFile file) {
    return LargeStack.call(() -> new Assembler(file).module());
  }

  private Semantics semantics(@Nullable Line line) {
    if (line == null) {
      throw new Rejection("expected .semantics, found the end of the file", new Span(file, 0, 0));
    }
    if (!line.acceptWord(".semantics")) {
      throw line.expected(".semantics, which comes first");
    }
    Semantics named = Semantics.spelled(line.peekWord());
    if (named == null) {
      throw line.expected(
          "one of "
              + Stream.of(Semantics.values())
                  .map(Semantics::toString)
                  .collect(Collectors.joining(", ")));
    }
    line.word("a semantics");
    line.expectEnd();
    return named;
  }

  private static int format(Line line) {
    int start = line.start();
    int format = line.natural("the number of a format");
    if (format < BytecodeModule.FIRST_FORMAT || format > BytecodeModule.NEWEST_FORMAT) {
      throw new Rejection("format " + format + " is unknown", line.since(start));
    }
    return format;
  }

  private VerifiedModule module() {
    int first = row;
    hoist();
    module.types.link();
    row = first;
    for (Line line = nextLine(); line != null; line = nextLine()) {
      read(line);
    }
    finishFunction();
    if (functions.isEmpty()) {
      throw new Rejection(
          "there is no .function to run",
          new Span(file, file.lineStart(first), file.lineEnd(first)));
    }
    TypeFaults.check(semantics, module.types);
    return Admission.admit(
        new BytecodeModule(
            semantics.toString(),
            module.sources.files(),
            module.constants.entries(),
            module.types.entries(),
            module.casts.entries(),
            module.signatures.entries(),
            module.layouts.entries(),
            module.globals,
            functions,
            Math.max(
                format,
                BytecodeModule.formatFor(module.constants.entries(), module.casts.entries()))),
        this);
  }

  /** Skips blank lines and comments. Null at the end of the file. */
  private @Nullable Line nextLine() {
    while (row < file.lineCount()) {
      Line line = new Line(file, file.lineStart(++row));
      if (!line.atEnd()) {
        return line;
      }
    }
    return null;
  }

  private void hoist() {
    int count = 0;
    for (Line line = nextLine(); line != null; line = nextLine()) {
      if (line.acceptWord(".function")) {
        module.functionNames.declare(module.functionNames.read(line), count++);
      } else if (HOISTED.contains(line.peekWord())) {
        switch (line.word("a directive")) {
          case ".source" -> module.sources.declare(module.sources.readName(line), sourceText());
          case ".type" -> module.types.declareType(line);
          case ".entry" -> module.types.declareEntry(line);
          default -> module.declareGlobals(line);
        }
        line.expectEnd();
      }
    }
  }

  /** Joins the strings that stand on the next lines. */
  private String sourceText() {
    StringBuilder text = new StringBuilder();
    for (Line line = nextString(); line != null; line = nextString()) {
      text.append(line.string("a line of source"));
      line.expectEnd();
    }
    return text.toString();
  }

  private @Nullable Line nextString() {
    int before = row;
    Line line = nextLine();
    if (line != null && line.peek() == '"') {
      return line;
    }
    row = before;
    return null;
  }

  private void read(Line line) {
    int start = line.start();
    if (line.peek() != '.') {
      enclosing(line.since(start)).instruction(line);
      line.expectEnd();
      return;
    }
    String directive = line.word("a directive");
    Span span = line.since(start);
    if (HOISTED.contains(directive)) {
      if (directive.equals(".source")) {
        sourceText();
      }
      return;
    }
    switch (directive) {
      case ".function" -> {
        finishFunction();
        function = new FunctionReader(module, line);
      }
      case ".format" -> format = format(line);
      case ".constant" -> module.constants.declare(line, Literals::constant);
      case ".signature" -> module.signatures.declare(line, Literals::signature);
      case ".layout" -> module.layouts.declare(line, Literals::layout);
      case ".cast" -> module.casts.declare(line);
      case ".local" -> enclosing(span).declareSlots(line);
      case ".annotations" -> enclosing(span).annotate(line);
      case ".names" -> enclosing(span).nameSlots(line);
      case ".semantics" -> throw new Rejection("a module has one semantics", span);
      default -> throw new Rejection("unknown directive " + Spelling.brief(directive), span);
    }
    line.expectEnd();
  }

  private FunctionReader enclosing(Span item) {
    if (function == null) {
      throw new Rejection("this line belongs under a .function", item);
    }
    return function;
  }

  private void finishFunction() {
    if (function != null) {
      functions.add(function.finish());
      headers.add(function.header());
      instructions.add(function.written());
    }
  }

  @Override
  public Rejection inHeader(int index, String reason) {
    return new Rejection(reason, headers.get(index));
  }

  @Override
  public Rejection inInstruction(int index, int instruction, String reason) {
    return new Rejection(reason, instructions.get(index).get(instruction));
  }
}
