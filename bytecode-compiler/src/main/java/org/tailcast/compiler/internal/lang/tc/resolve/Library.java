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
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * The files of the standard library. A file is parsed when a program first names it, and only the
 * definitions that the program reaches are checked and compiled.
 */
public final class Library {
  /** The module whose names need no prefix. */
  static final String PRELUDE = "Prelude";

  static final List<String> MODULES =
      List.of("List", "Array", "Map", "Table", "String", "Char", "File", "Random");

  /** Each is defined in the module of its name, and needs no prefix. */
  static final List<String> TYPES = List.of("Map", "Table");

  private final Loader loader;
  private final Compilation compilation;
  private final Map<String, SourceUnit> units = new HashMap<>();

  /** The definitions that no name has reached yet. */
  private final Map<Symbol, Unreached> unreached = new HashMap<>();

  record Unreached(SourceUnit unit, Definition.Values definition) {}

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
    unit = loader.load(file);
    units.put(module, unit);
    for (Definition definition : unit.syntax.definitions()) {
      if (definition instanceof Definition.Values values) {
        for (Term.Bind bind : values.group().binds()) {
          Pattern.Name name = (Pattern.Name) bind.pattern();
          Symbol symbol = new Symbol(name.name(), name.span(), Symbol.Origin.TOP_LEVEL);
          unit.values.put(name.name(), symbol);
          unreached.put(symbol, new Unreached(unit, values));
        }
      }
    }
    return unit;
  }

  boolean owns(SourceUnit unit) {
    return units.containsValue(unit);
  }

  /** The definition of a symbol, the first time that any of its names is asked for. */
  @Nullable Unreached reach(Symbol symbol) {
    Unreached found = unreached.get(symbol);
    if (found != null) {
      compilation.include(found.unit().syntax.file());
      for (Term.Bind bind : found.definition().group().binds()) {
        unreached.remove(found.unit().values.get(((Pattern.Name) bind.pattern()).name()));
      }
    }
    return found;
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
    try (InputStream text = Library.class.getResourceAsStream("library/" + module + ".tc")) {
      return text == null
          ? null
          : new SourceFile(
              "<" + module + ">", new String(text.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
