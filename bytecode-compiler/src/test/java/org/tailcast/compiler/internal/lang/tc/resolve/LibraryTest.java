package org.tailcast.compiler.internal.lang.tc.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.lang.tc.TailcastFrontEnd;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** Checks the whole library, and makes its page of the manual from its signatures and comments. */
class LibraryTest {
  private static final Path PAGE = Path.of("../docs/tc/library.md");
  private static final String INTRODUCTION =
      """
      # The library

      These are in scope in every [`.tc` program](reference.md), beside the [built-ins](reference.md#built-ins). The collection comes
      last, so that it can be piped in: `[3, 1, 2] |> List.sort compare |> List.map show`. A program pays only for what it names.
      The library is written in `.tc`, and this page is made from its signatures and comments.
      """;

  @Test
  void everyDefinitionChecksWithoutACastOrAWarning() {
    StringBuilder program = new StringBuilder();
    for (String name : Library.names(new GradualTypes())) {
      program.append("let _ = show ").append(name).append('\n');
    }
    Compilation compilation = Compilation.standalone(new SourceFile("all.tc", program.toString()));
    BytecodeModule module = Compiler.compile(compilation, new TailcastFrontEnd(), Semantics.SET);
    assertEquals(List.of(), compilation.warnings());
    assertEquals(List.of(), module.casts().stream().map(cast -> cast.label().span()).toList());
  }

  /** With {@code -Dlibrary.write=true}, writes the page first. */
  @Test
  void thePageIsUpToDate() throws IOException {
    Library library =
        new Loader(
                Compilation.standalone(new SourceFile("", "")), new GradualTypes(), new Problems())
            .library;
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (String module :
        Stream.concat(Stream.of(Library.PRELUDE), Library.MODULES.stream()).toList()) {
      if (library.unit(module) != null) {
        describe(module, library.unit(module), page);
      }
    }
    if (Boolean.getBoolean("library.write")) {
      Files.writeString(PAGE, page);
    }
    assertEquals(page.toString(), Files.readString(PAGE));
  }

  private static void describe(String module, SourceUnit unit, StringBuilder page) {
    String text = unit.syntax.file().text();
    boolean isBare = module.equals(Library.PRELUDE);
    page.append("\n## ").append(isBare ? "Without a prefix" : module).append("\n\n");
    page.append(text, 2, text.indexOf('\n'))
        .append("\n\n| Function | Gives or does |\n|---|---|\n");
    for (Definition definition :
        Syntax.parse(unit.syntax.file(), new GradualTypes(), new Problems()).definitions()) {
      if (definition instanceof Definition.Values values) {
        Term.Bind bind = values.group().binds().get(0);
        Span name = bind.pattern().span();
        if (unit.exports(text.substring(name.start(), name.end()))) {
          String signature =
              text.substring(name.start(), text.indexOf(" =", name.start()))
                  .replaceAll("\\s+", " ");
          String above = text.lines().toList().get(values.span().line() - 2);
          assertTrue(above.startsWith("# "), signature + " has no comment");
          page.append("| `` ")
              .append(isBare ? "" : module + ".")
              .append(cell(signature))
              .append(" `` | ");
          page.append(cell(above.substring(2)).replaceAll("`(none|io_error)\\b(?!`)", "`` `$1 ``"))
              .append(" |\n");
        }
      }
    }
  }

  private static String cell(String text) {
    return text.replace("|", "\\|");
  }
}
