package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** What the names of a program stand for, and its definitions in the order in which they run. */
public final class Resolution {
  /** A top-level definition, with its file. */
  public record Step(Definition.Values definition, Syntax file) {}

  /** By the node of syntax that binds or uses it. */
  final IdentityHashMap<Object, Symbol> symbols = new IdentityHashMap<>();

  final IdentityHashMap<TypeSyntax, GradualType> types = new IdentityHashMap<>();
  final List<Step> library = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();

  /** The aliases of each name, in all files. */
  final Map<String, Set<Span>> aliases = new HashMap<>();

  /** Whether some definition has a type variable, or some name is the built-in {@code ref}. */
  boolean hasNewForms;

  public Symbol symbol(Term.Name use) {
    return Objects.requireNonNull(symbols.get(use));
  }

  public Symbol symbol(Pattern.Name binder) {
    return Objects.requireNonNull(symbols.get(binder));
  }

  public GradualType type(TypeSyntax syntax) {
    return Objects.requireNonNull(types.get(syntax));
  }

  /** What the library contributes comes first: it only defines functions and constants. */
  public List<Step> steps() {
    List<Step> all = new ArrayList<>(library);
    all.addAll(steps);
    return all;
  }

  /**
   * Whether the first release might have run it: it has no library, records, cells or variables.
   */
  public boolean isOfFirstRelease() {
    for (Step step : steps) {
      if (step.file().hasRecordsOrCells()) {
        return false;
      }
    }
    return !hasNewForms && library.isEmpty();
  }

  /** Where the aliases with a name are defined. */
  public Set<Span> aliasesNamed(String name) {
    return aliases.getOrDefault(name, Set.of());
  }
}
