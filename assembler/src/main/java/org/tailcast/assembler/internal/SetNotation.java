package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;
import org.tailcast.vm.internal.type.syntax.TypeTerm;
import org.tailcast.vm.internal.value.Atoms;

/** The types of {@code .tc}: {@code Int | `nil -> ?}, {@code rec X . `nil | Int * X}. */
final class SetNotation implements TypeNotation {
  private static final String LIST = "List";
  private static final int ALIAS_LENGTH = 160;

  private final GradualTypes types = new GradualTypes();

  @Override
  public TypeTerm read(Line line) {
    int start = line.start();
    TypeSyntax syntax = line.inSetNotation(tokens -> new TypeParser(tokens, types).type());
    return term(syntax, span -> line.shifted(span, start));
  }

  private TypeTerm term(TypeSyntax syntax, UnaryOperator<Span> place) {
    Span span = place.apply(syntax.span());
    if (syntax instanceof TypeSyntax.Leaf leaf) {
      return new TypeTerm.Node(leaf.type().entryName(), List.of(), span);
    }
    if (syntax instanceof TypeSyntax.Rec rec) {
      return new TypeTerm.Cycle(
          rec.variable(), node(Form.REC, span, term(rec.body(), place)), span);
    }
    if (syntax instanceof TypeSyntax.Compound compound) {
      List<TypeTerm> parts = new ArrayList<>();
      for (TypeSyntax part : compound.parts()) {
        parts.add(term(part, place));
      }
      return new TypeTerm.Node(compound.form().symbol(), parts, span);
    }
    TypeSyntax.Name name = (TypeSyntax.Name) syntax;
    if (name.arguments().isEmpty()) {
      return types.isBuiltIn(name.name())
          ? new TypeTerm.Node(name.name(), List.of(), span)
          : new TypeTerm.Reference(name.name(), span);
    }
    if (!name.name().equals(LIST) || name.arguments().size() != 1) {
      throw new Rejection("only List takes a type argument, and it takes one", span);
    }
    return list(term(name.arguments().get(0), place), span);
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

  @Override
  public TypeTerm named(String name, TypeTerm body) {
    return new TypeTerm.Node(Form.ALIAS.symbol() + name, List.of(body), body.span());
  }

  @Override
  public @Nullable String write(TypeEntry entry, List<String> parts) {
    String constructor = entry.constructor();
    if (constructor.equals(Form.REC.symbol()) || constructor.startsWith(Form.ALIAS.symbol())) {
      return null;
    }
    return switch (parts.size()) {
      case 0 -> constructor;
      case 1 -> constructor + parts.get(0);
      default -> "(" + String.join(" " + constructor + " ", parts) + ")";
    };
  }
}
