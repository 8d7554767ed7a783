package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The type names of one file, and the looking up of them. */
public final class Aliases {
  private static final String LIST = "List";

  /** Far more than any alias needs whose arguments do not grow as it recurs. */
  private static final int MAXIMUM_INSTANCES = 5_000;

  /** {@code type name(parameters) = body}. */
  public record Definition(String name, List<String> parameters, TypeSyntax body, Span span) {}

  /** A definition with the file whose names it uses, and what has been made of it. */
  private static final class Alias {
    final Definition definition;
    final Aliases home;
    final Map<List<GradualType>, GradualType> instances = new HashMap<>();

    Alias(Definition definition, Aliases home) {
      this.definition = definition;
      this.home = home;
    }
  }

  private final GradualTypes types;
  private final Map<String, Alias> aliases = new HashMap<>();

  public Aliases(GradualTypes types) {
    this.types = types;
  }

  public void importAll(Aliases other) {
    aliases.putAll(other.aliases);
  }

  /** Of the aliases and the built-in types. */
  public List<String> names() {
    List<String> names = new ArrayList<>(aliases.keySet());
    names.addAll(types.builtInNames());
    names.add(LIST);
    return names;
  }

  /** Hides an imported alias of the same name. */
  public void define(Definition definition) {
    String name = definition.name();
    if (types.isBuiltIn(name)) {
      throw new Rejection(name + " is a built-in type", definition.span());
    }
    Alias earlier = aliases.get(name);
    if (earlier != null && earlier.home == this) {
      int line = earlier.definition.span().line();
      throw new Rejection(name + " is already defined on line " + line, definition.span());
    }
    aliases.put(name, new Alias(definition, this));
  }

  /** Finds the faults of a definition, used or not, once all of its file's are in. */
  public void check(Definition definition) {
    TypeSyntax any = new TypeSyntax.Leaf(types.any(), definition.span());
    List<TypeSyntax> arguments = Collections.nCopies(definition.parameters().size(), any);
    types.upper(resolve(new TypeSyntax.Name(definition.name(), arguments, definition.span())));
  }

  /** After a fault, the aliases that it touched are {@code ?}, so that checking can go on. */
  public GradualType resolve(TypeSyntax syntax) {
    Resolution resolution = new Resolution();
    try {
      GradualType type = resolution.resolve(syntax, this, Map.of());
      resolution.binders.forEach(Aliases::requireContractive);
      return type;
    } catch (Rejection fault) {
      resolution.binders.keySet().forEach(binder -> binder.define(types.unknown()));
      throw fault;
    }
  }

  private static void requireContractive(GradualType binder, Span span) {
    if (!binder.isContractive()) {
      throw new Rejection("this type holds itself outside any pair or arrow", span);
    }
  }

  private final class Resolution {
    final Map<GradualType, Span> binders = new LinkedHashMap<>();
    private int instances;

    GradualType resolve(TypeSyntax syntax, Aliases scope, Map<String, GradualType> variables) {
      if (syntax instanceof TypeSyntax.Leaf leaf) {
        return leaf.type();
      }
      if (syntax instanceof TypeSyntax.Name name) {
        return lookUp(name, resolveAll(name.arguments(), scope, variables), scope, variables);
      }
      if (syntax instanceof TypeSyntax.Rec rec) {
        GradualType binder = types.newRec();
        binders.put(binder, rec.span());
        Map<String, GradualType> inner = new HashMap<>(variables);
        inner.put(rec.variable(), binder);
        binder.define(resolve(rec.body(), scope, inner));
        return binder;
      }
      if (!(syntax instanceof TypeSyntax.Compound compound)) {
        throw new Rejection("expected a type", syntax.span());
      }
      return types.compound(compound.form(), resolveAll(compound.parts(), scope, variables));
    }

    private List<GradualType> resolveAll(
        List<TypeSyntax> all, Aliases scope, Map<String, GradualType> variables) {
      List<GradualType> resolved = new ArrayList<>();
      for (TypeSyntax syntax : all) {
        resolved.add(resolve(syntax, scope, variables));
      }
      return resolved;
    }

    private GradualType lookUp(
        TypeSyntax.Name use,
        List<GradualType> arguments,
        Aliases scope,
        Map<String, GradualType> variables) {
      String name = use.name();
      if (variables.containsKey(name) || types.isBuiltIn(name)) {
        requireArguments(use, 0);
        return variables.containsKey(name) ? variables.get(name) : types.named(name);
      }
      Alias alias = scope.aliases.get(name);
      if (alias != null) {
        requireArguments(use, alias.definition.parameters().size());
        return instantiate(alias, arguments);
      }
      if (!name.equals(LIST)) {
        List<String> known = scope.names();
        known.addAll(variables.keySet());
        throw new Rejection("unknown type " + name + SpellingHint.among(name, known), use.span());
      }
      requireArguments(use, 1);
      return types.list(arguments.get(0));
    }

    private static void requireArguments(TypeSyntax.Name use, int count) {
      if (use.arguments().size() != count) {
        String takes = " takes " + count + (count == 1 ? " type argument" : " type arguments");
        throw new Rejection(
            use.name() + takes + ", but is given " + use.arguments().size(), use.span());
      }
    }

    private GradualType instantiate(Alias alias, List<GradualType> arguments) {
      GradualType known = alias.instances.get(arguments);
      if (known != null) {
        return known;
      }
      Definition definition = alias.definition;
      if (!arguments.isEmpty() && ++instances > MAXIMUM_INSTANCES) {
        throw new Rejection(
            definition.name() + " never stops unfolding: its arguments grow as it recurs",
            definition.span());
      }
      GradualType instance = types.newAlias(definition.name(), arguments);
      alias.instances.put(arguments, instance);
      binders.put(instance, definition.span());
      Map<String, GradualType> variables = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        variables.put(definition.parameters().get(i), arguments.get(i));
      }
      instance.define(resolve(definition.body(), alias.home, variables));
      return instance;
    }
  }
}
