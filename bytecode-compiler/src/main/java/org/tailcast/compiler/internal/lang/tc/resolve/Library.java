package org.tailcast.compiler.internal.lang.tc.resolve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * The files of the standard library. Only the definitions that a program reaches are parsed,
 * checked and compiled. So a file has its exports and types first, and then one name for each
 * {@code let} that starts a line.
 */
public final class Library {
  /** The module whose names need no prefix. */
  static final String PRELUDE = "Prelude";

  static final List<String> MODULES =
      List.of("List", "Array", "Map", "Table", "String", "Char", "File", "Random");

  /** Each is defined in the module of its name, and needs no prefix. */
  static final List<String> TYPES = List.of("Map", "Table");

  private static final String LET = "\nlet ";
  private static final String REC = "rec ";

  private final Loader loader;
  private final Compilation compilation;
  private final Map<String, SourceUnit> units = new HashMap<>();

  /** The definitions that no name has reached yet. */
  private final Map<Symbol, Unread> unreached = new HashMap<>();

  private record Unread(SourceUnit unit, Span text) {}

  record Reached(SourceUnit unit, Definition.Values definition) {}

  Library(Loader loader, Compilation compilation) {
    this.loader = loader;
    this.compilation = compilation;
  }

  /** Null if the library has no such module. In a file of it, each name is visible throughout. */
  @Nullable SourceUnit unit(String module) {
    SourceUnit unit = units.get(module);
    SourceFile file = unit == null ? read(module) : null;
    if (file == null) {
      return unit;
    }
    String text = file.text();
    int start = text.indexOf(LET);
    List<Definition> head = loader.parse(new Span(file, 0, start));
    unit = loader.load(new Syntax(file, head, true), new Definitions<>());
    units.put(module, unit);
    while (start >= 0) {
      int next = text.indexOf(LET, start + 1);
      int from = start + LET.length();
      from += text.startsWith(REC, from) ? REC.length() : 0;
      int to = text.indexOf(' ', from);
      Symbol symbol =
          new Symbol(text.substring(from, to), new Span(file, from, to), Symbol.Origin.TOP_LEVEL);
      unit.values.put(symbol.name(), symbol);
      unreached.put(
          symbol, new Unread(unit, new Span(file, start, next < 0 ? text.length() : next)));
      start = next;
    }
    return unit;
  }

  boolean owns(SourceUnit unit) {
    return units.containsValue(unit);
  }

  /** The definition of a symbol, the first time that it is asked for. */
  @Nullable Reached reach(Symbol symbol) {
    Unread found = unreached.remove(symbol);
    if (found == null) {
      return null;
    }
    compilation.include(found.text().file());
    return new Reached(found.unit(), (Definition.Values) loader.parse(found.text()).get(0));
  }

  /** The names that a program can write, each with its module. */
  public static List<String> names(GradualTypes types) {
    return new Loader(Compilation.standalone(new SourceFile("", "")), types, new Problems())
        .library.names();
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (String module : Stream.concat(Stream.of(PRELUDE), MODULES.stream()).toList()) {
      SourceUnit unit = unit(module);
      if (unit != null) {
        String prefix = module.equals(PRELUDE) ? "" : module + ".";
        unit.values.keySet().stream()
            .filter(unit::exports)
            .sorted()
            .forEach(name -> names.add(prefix + name));
      }
    }
    return names;
  }

  private static @Nullable SourceFile read(String module) {
    String path = Library.class.getPackageName().replace('.', '/') + "/library/" + module + ".tc";
    // Asking the class would search every module of the JDK first, which slows a short run.
    try (InputStream text = Library.class.getModule().getResourceAsStream(path)) {
      return text == null
          ? null
          : new SourceFile(
              "<" + module + ">", new String(text.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
