package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.gradual.AliasFamily;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeResolver;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The type names of one file, and the looking up of them. */
final class Aliases extends TypeResolver {
  /** Far more than any alias needs whose arguments do not grow as it recurs. */
  private static final int MAXIMUM_INSTANCES = 5_000;

  /** A definition, with the file whose names it uses. */
  record Alias(Definition.Alias definition, Aliases home, AliasFamily family) {}

  private final Library library;
  private final Definitions<Alias> inherited;
  private final Map<String, Alias> aliases = new HashMap<>();
  private final Map<String, SourceUnit> modules = new HashMap<>();

  /** Whose names are in scope: in the body of an alias, those of its own file. */
  private Aliases scope = this;

  private Function<TypeSyntax.Variable, GradualType> variables = Aliases::noVariable;
  private int instances;
  private boolean isIncomplete;

  Aliases(GradualTypes types, Library library, Definitions<Alias> inherited) {
    super(types);
    this.library = library;
    this.inherited = inherited;
  }

  Definitions<Alias> visible() {
    return inherited.with(aliases);
  }

  void importAll(SourceUnit other, @Nullable String module) {
    other.aliases.aliases.forEach(
        (name, alias) -> {
          if (other.exports(name) && !name.contains(".")) {
            aliases.put(module == null ? name : module + "." + name, alias);
          }
        });
    if (module != null) {
      modules.put(module, other);
    }
    isIncomplete |= other.aliases.isIncomplete;
  }

  /** After an import has failed, an unknown name is no error of its own. */
  void expectGaps() {
    isIncomplete = true;
  }

  boolean has(String name) {
    return aliases.containsKey(name);
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>(scope.visible().names());
    names.addAll(super.names());
    names.addAll(Library.TYPES);
    return names;
  }

  /** Hides an imported alias of the same name. */
  void define(Definition.Alias definition) {
    String name = definition.name();
    if (types.isBuiltIn(name)) {
      throw new Rejection(name + " is a built-in type", definition.span());
    }
    Alias earlier = aliases.get(name);
    if (earlier != null && earlier.home() == this) {
      int line = earlier.definition().span().line();
      throw new Rejection(name + " is already defined on line " + line, definition.span());
    }
    aliases.put(name, new Alias(definition, this, new AliasFamily(name, definition.span())));
  }

  /** Finds the faults of a definition, used or not, once all of its file's are in. */
  void check(Definition.Alias definition) {
    TypeSyntax any = new TypeSyntax.Leaf(types.any(), definition.span());
    List<TypeSyntax> arguments = Collections.nCopies(definition.parameters().size(), any);
    types.upper(
        resolve(
            new TypeSyntax.Name(definition.name(), arguments, definition.span()),
            Aliases::noVariable));
  }

  GradualType resolve(TypeSyntax syntax, Function<TypeSyntax.Variable, GradualType> inScope) {
    variables = inScope;
    instances = 0;
    return resolve(syntax, Map.of());
  }

  private static GradualType noVariable(TypeSyntax.Variable use) {
    throw new Rejection(
        "the type variable " + use.name() + " is not a parameter of this alias", use.span());
  }

  @Override
  protected GradualType variable(TypeSyntax.Variable use) {
    return variables.apply(use);
  }

  @Override
  protected @Nullable GradualType alias(TypeSyntax.Name use, List<GradualType> arguments) {
    Alias alias = scope.find(use);
    if (alias == null) {
      return scope.isIncomplete && !super.names().contains(use.name()) ? types.invalid() : null;
    }
    Definition.Alias definition = alias.definition();
    TypeSyntax body = definition.body();
    if (body == null) {
      return types.invalid();
    }
    requireArguments(use, definition.parameters().size());
    GradualType known = alias.family().instance(arguments);
    if (known != null) {
      return known;
    }
    if (!arguments.isEmpty() && ++instances > MAXIMUM_INSTANCES) {
      throw new Rejection(
          definition.name() + " never stops unfolding: its arguments grow as it recurs",
          definition.span());
    }
    Map<String, GradualType> parameters = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      parameters.put(definition.parameters().get(i), arguments.get(i));
    }
    Aliases outerScope = scope;
    Function<TypeSyntax.Variable, GradualType> outerVariables = variables;
    scope = alias.home();
    variables = Aliases::noVariable;
    try {
      return define(alias.family().newInstance(arguments), body, parameters, definition.span());
    } finally {
      scope = outerScope;
      variables = outerVariables;
    }
  }

  private @Nullable Alias find(TypeSyntax.Name use) {
    String name = use.name();
    Alias alias = aliases.getOrDefault(name, inherited.get(name));
    int dot = name.indexOf('.');
    String module = dot < 0 ? name : name.substring(0, dot);
    String own = name.substring(dot + 1);
    SourceUnit imported = dot < 0 ? null : modules.get(module);
    if (alias == null && imported != null && imported.aliases.has(own)) {
      throw new Rejection(own + " is private to " + imported.syntax.file().name(), use.span());
    }
    if (alias == null
        && imported == null
        && (dot < 0 ? Library.TYPES : Library.MODULES).contains(module)) {
      SourceUnit unit = library.unit(module);
      return unit != null && unit.exports(own) ? unit.aliases.aliases.get(own) : null;
    }
    return alias;
  }
}
