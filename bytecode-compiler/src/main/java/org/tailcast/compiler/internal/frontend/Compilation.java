package org.tailcast.compiler.internal.frontend;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The files of one program, and the warnings about them. */
public final class Compilation {
  /** Finds what a program imports. */
  public interface Importer {
    /** The same file must give the same object. Throws a {@link Rejection} if there is none. */
    SourceFile open(String path, Span site);
  }

  private final Importer importer;
  private final Set<SourceFile> sources = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();

  private final Set<Optimisation> switchedOff = EnumSet.noneOf(Optimisation.class);
  private @Nullable SourceFile expression;
  private List<String> hostValues = List.of();
  private List<String> exports = List.of();
  private final VariableTypes variableTypes = new VariableTypes();
  private boolean languageWasNamed;
  private boolean hasResult = true;

  public Compilation(SourceFile main, Importer importer) {
    this.importer = importer;
    sources.add(main);
  }

  /** For a program that is not in a folder. */
  public static Compilation standalone(SourceFile main) {
    return new Compilation(
        main,
        (path, site) -> {
          throw new Rejection("this program is not in a file, so it cannot import", site);
        });
  }

  public SourceFile main() {
    return sources.iterator().next();
  }

  /** Makes an expression, in the scope of the program's definitions, its result. */
  public void evaluate(SourceFile text) {
    expression = text;
    sources.add(text);
  }

  public @Nullable SourceFile expression() {
    return expression;
  }

  /** Notes that the user has said what the language is, so that there is nothing to guess. */
  public void nameLanguage() {
    languageWasNamed = true;
  }

  public boolean languageWasNamed() {
    return languageWasNamed;
  }

  /** Notes that the program has only definitions, in a language where a run prints one value. */
  public void lackResult() {
    hasResult = false;
  }

  public boolean hasResult() {
    return hasResult;
  }

  /** Names the values that a host supplies to the program, and the definitions that it uses. */
  public void meetHost(List<String> supplied, List<String> used) {
    hostValues = List.copyOf(supplied);
    exports = List.copyOf(used);
    if (!supplied.isEmpty() || !used.isEmpty()) {
      // It must see every call and every value, and those of a host are hidden from it.
      switchOff(Optimisation.RECOVER_TYPES);
    }
  }

  public List<String> hostValues() {
    return hostValues;
  }

  public List<String> exports() {
    return exports;
  }

  /** For an export that the program lacks. */
  public Rejection noExport(String name) {
    return new Rejection(
        "there is no definition of " + name + " to export", new Span(main(), 0, 0));
  }

  public void switchOff(Optimisation optimisation) {
    switchedOff.add(optimisation);
  }

  public boolean uses(Optimisation optimisation) {
    return !switchedOff.contains(optimisation);
  }

  /** Adds a file that comes with the language. */
  public void include(SourceFile file) {
    sources.add(file);
  }

  public SourceFile open(String path, Span site) {
    SourceFile file = importer.open(path, site);
    sources.add(file);
    InputLimit.SOURCES.require(sources.size(), site);
    return file;
  }

  /** Filled in as the module is emitted. */
  public VariableTypes variableTypes() {
    return variableTypes;
  }

  public List<SourceFile> sources() {
    return List.copyOf(sources);
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }
}
