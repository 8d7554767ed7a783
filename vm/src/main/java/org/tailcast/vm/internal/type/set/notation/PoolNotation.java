package org.tailcast.vm.internal.type.set.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.syntax.TypeTerm;
import org.tailcast.vm.internal.value.Atoms;

/** Set-theoretic types as the entries of a type pool, for assembly and its listings. */
public final class PoolNotation {
  private static final String LIST = "List";
  private static final Map<String, Form> CELLS = Map.of("Ref", Form.REF, "Array", Form.ARRAY);
  private static final int ALIAS_LENGTH = 160;

  private final GradualTypes types = new GradualTypes();

  public TypeSyntax parse(Tokens tokens) {
    return new TypeParser(tokens, types).type();
  }

  /** Whether a name is built in only where no type is declared by it. */
  public static boolean canBeHidden(String name) {
    return CELLS.containsKey(name);
  }

  /** {@code place} finds a span of the piece that was parsed in the whole text. */
  public TypeTerm term(TypeSyntax syntax, UnaryOperator<Span> place) {
    Span span = place.apply(syntax.span());
    if (syntax instanceof TypeSyntax.Leaf leaf) {
      return new TypeTerm.Node(leaf.type().entryName(), List.of(), span);
    }
    if (syntax instanceof TypeSyntax.Rec rec) {
      return new TypeTerm.Cycle(
          rec.variable(), node(Form.REC, span, term(rec.body(), place)), span);
    }
    if (syntax instanceof TypeSyntax.Variable variable) {
      return new TypeTerm.Node(Form.VARIABLE.symbol() + variable.name(), List.of(), span);
    }
    List<TypeTerm> parts = new ArrayList<>();
    for (TypeSyntax part : syntax.parts()) {
      parts.add(term(part, place));
    }
    if (syntax instanceof TypeSyntax.Compound compound) {
      return new TypeTerm.Node(compound.form().symbol(), parts, span);
    }
    if (syntax instanceof TypeSyntax.Fields fields) {
      return new TypeTerm.Node(fields.signature().toString(), parts, span);
    }
    return applied(((TypeSyntax.Name) syntax).name(), parts, span);
  }

  private TypeTerm applied(String name, List<TypeTerm> arguments, Span span) {
    if (arguments.isEmpty()) {
      return types.isBuiltIn(name)
          ? new TypeTerm.Node(name, List.of(), span)
          : new TypeTerm.Reference(name, span);
    }
    Form cell = CELLS.get(name);
    if (arguments.size() != 1 || (cell == null && !name.equals(LIST))) {
      throw new Rejection("only List, Ref and Array take a type argument, and they take one", span);
    }
    return cell == null ? list(arguments.get(0), span) : node(cell, span, arguments.get(0));
  }

  /** Messages show the list as it is written. */
  private TypeTerm list(TypeTerm element, Span span) {
    String written =
        span.end() - span.start() > ALIAS_LENGTH
            ? LIST + "(...)"
            : span.file().text().substring(span.start(), span.end());
    // No variable that can be written is in lower case, so this one hides none.
    TypeTerm rest = new TypeTerm.Reference("rest", span);
    TypeTerm empty = new TypeTerm.Node(types.singleton(Atoms.NIL).entryName(), List.of(), span);
    TypeTerm body = node(Form.UNION, span, empty, node(Form.PAIR, span, element, rest));
    return new TypeTerm.Cycle("rest", named(written, body), span);
  }

  private static TypeTerm node(Form form, Span span, TypeTerm... parts) {
    return new TypeTerm.Node(form.symbol(), List.of(parts), span);
  }

  public static TypeTerm named(String name, TypeTerm body) {
    return new TypeTerm.Node(Form.ALIAS.symbol() + name, List.of(body), body.span());
  }

  /** The parts are already written. Null if the entry can only be named. */
  public static @Nullable String write(TypeEntry entry, List<String> parts) {
    String constructor = entry.constructor();
    if (constructor.equals(Form.REC.symbol()) || constructor.startsWith(Form.ALIAS.symbol())) {
      return null;
    }
    Signature signature = Signature.read(constructor);
    if (signature != null) {
      return signature.labels().size() == parts.size() ? record(signature, parts) : null;
    }
    for (Map.Entry<String, Form> cell : CELLS.entrySet()) {
      if (constructor.equals(cell.getValue().symbol())) {
        return cell.getKey() + "(" + String.join(", ", parts) + ")";
      }
    }
    return switch (parts.size()) {
      case 0 ->
          constructor.startsWith(Form.VARIABLE.symbol()) ? constructor.substring(1) : constructor;
      case 1 -> constructor + parts.get(0);
      default -> "(" + String.join(" " + constructor + " ", parts) + ")";
    };
  }

  private static String record(Signature signature, List<String> parts) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < parts.size(); i++) {
      text.add(signature.labels().get(i) + (signature.isOptional(i) ? "?: " : ": ") + parts.get(i));
    }
    return (signature.isOpen() ? text.add("..") : text).toString();
  }
}
