package org.tailcast.vm.internal.type.set.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * Looks up the names in a type: those that are built in, those of {@code rec}, and variables. A
 * language adds its aliases, and says where its variables come from.
 */
public class TypeResolver {
  /** Built in, but a program may hide them. */
  private static final List<String> CONSTRUCTORS = List.of("List", "Ref", "Array");

  protected final GradualTypes types;
  private final Map<String, GradualType> variables = new HashMap<>();
  private final Map<GradualType, Span> binders = new LinkedHashMap<>();

  public TypeResolver(GradualTypes types) {
    this.types = types;
  }

  /** After a fault, the binders that it touched are invalid, so that checking can go on. */
  public final GradualType resolve(TypeSyntax syntax, Map<String, GradualType> bound) {
    try {
      GradualType type = visit(syntax, bound);
      for (Map.Entry<GradualType, Span> binder : binders.entrySet()) {
        if (!binder.getKey().isContractive()) {
          throw new Rejection(
              "this type holds itself outside any pair or arrow", binder.getValue());
        }
      }
      return type;
    } catch (Rejection fault) {
      binders.keySet().forEach(binder -> binder.define(types.invalid()));
      throw fault;
    } finally {
      binders.clear();
    }
  }

  protected GradualType variable(TypeSyntax.Variable use) {
    return variables.computeIfAbsent(use.name(), types::newVariable);
  }

  /** Null if no alias has this name. */
  protected @Nullable GradualType alias(TypeSyntax.Name use, List<GradualType> arguments) {
    return null;
  }

  /** The type names that can be used. */
  public List<String> names() {
    List<String> names = new ArrayList<>(types.builtInNames());
    names.addAll(CONSTRUCTORS);
    return names;
  }

  /** Gives a new binder its body, in which the binder may occur. */
  protected final GradualType define(
      GradualType binder, TypeSyntax body, Map<String, GradualType> bound, Span span) {
    binders.put(binder, span);
    binder.define(visit(body, bound));
    return binder;
  }

  private GradualType visit(TypeSyntax syntax, Map<String, GradualType> bound) {
    if (syntax instanceof TypeSyntax.Leaf leaf) {
      return leaf.type();
    }
    if (syntax instanceof TypeSyntax.Variable variable) {
      GradualType parameter = bound.get(variable.name());
      return parameter != null ? parameter : variable(variable);
    }
    if (syntax instanceof TypeSyntax.Rec rec) {
      GradualType binder = types.newRec();
      Map<String, GradualType> inner = new HashMap<>(bound);
      inner.put(rec.variable(), binder);
      return define(binder, rec.body(), inner, rec.span());
    }
    List<GradualType> parts = new ArrayList<>();
    for (TypeSyntax part : syntax.parts()) {
      parts.add(visit(part, bound));
    }
    if (syntax instanceof TypeSyntax.Name name) {
      return lookUp(name, parts, bound);
    }
    return syntax instanceof TypeSyntax.Fields fields
        ? types.record(fields.signature(), parts)
        : types.compound(((TypeSyntax.Compound) syntax).form(), parts);
  }

  private GradualType lookUp(
      TypeSyntax.Name use, List<GradualType> arguments, Map<String, GradualType> bound) {
    String name = use.name();
    if (bound.containsKey(name) || types.isBuiltIn(name)) {
      requireArguments(use, 0);
      return bound.containsKey(name) ? bound.get(name) : types.named(name);
    }
    GradualType alias = alias(use, arguments);
    if (alias != null) {
      return alias;
    }
    if (!CONSTRUCTORS.contains(name)) {
      List<String> known = names();
      known.addAll(bound.keySet());
      throw new Rejection("unknown type " + name + SpellingHint.among(name, known), use.span());
    }
    Constructor kind = name.equals("Ref") ? Constructor.REF : Constructor.ARRAY;
    if (arguments.isEmpty() && !name.equals("List")) {
      return types.all(kind);
    }
    requireArguments(use, 1);
    return name.equals("List") ? types.list(arguments.get(0)) : types.cell(kind, arguments.get(0));
  }

  protected static void requireArguments(TypeSyntax.Name use, int count) {
    if (use.arguments().size() != count) {
      String takes = " takes " + count + (count == 1 ? " type argument" : " type arguments");
      throw new Rejection(
          use.name() + takes + ", but is given " + use.arguments().size(), use.span());
    }
  }
}
