package org.tailcast.vm.internal.type.set.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Unit;

/**
 * Parses a type. Loosest first: {@code rec X . T}, {@code ->} (right), {@code |}, {@code &} and
 * {@code \} (left), {@code *} (right), {@code ~}.
 */
public final class TypeParser {
  private final Tokens tokens;
  private final GradualTypes types;

  public TypeParser(Tokens tokens, GradualTypes types) {
    this.tokens = tokens;
    this.types = types;
  }

  /** Reads a text that is one type, with no aliases but {@code List}. */
  public static GradualType read(SourceFile source, GradualTypes types) {
    return read(source, new TypeResolver(types));
  }

  /** The texts that one resolver reads share their variables. */
  public static GradualType read(SourceFile source, TypeResolver resolver) {
    Tokens tokens = new Lexer(source).tokens();
    TypeSyntax syntax = new TypeParser(tokens, resolver.types).type();
    tokens.expect(Token.Kind.END, "the end of the type");
    return resolver.resolve(syntax, Map.of());
  }

  public TypeSyntax type() {
    return type(() -> false);
  }

  /** Stops before an outermost {@code |} that the caller wants for itself. */
  public TypeSyntax type(BooleanSupplier barIsTaken) {
    return tokens.nested(() -> arrow(barIsTaken));
  }

  private TypeSyntax arrow(BooleanSupplier barIsTaken) {
    Span start = tokens.peek().span();
    TypeSyntax union = union(barIsTaken);
    return tokens.accept("->") ? compound(Form.ARROW, List.of(union, type()), start) : union;
  }

  /** Stops before an outermost arrow too. */
  public TypeSyntax union(BooleanSupplier barIsTaken) {
    Span start = tokens.peek().span();
    List<TypeSyntax> summands = new ArrayList<>(List.of(intersection()));
    while (tokens.at("|") && !barIsTaken.getAsBoolean()) {
      tokens.next();
      summands.add(intersection());
    }
    return compound(Form.UNION, summands, start);
  }

  private TypeSyntax intersection() {
    Span start = tokens.peek().span();
    List<TypeSyntax> parts = new ArrayList<>(List.of(pair()));
    while (tokens.at("&") || tokens.at("\\")) {
      Token operator = tokens.next();
      parts.add(operator.is("&") ? pair() : negation(pair(), operator.span()));
    }
    return compound(Form.INTERSECTION, parts, start);
  }

  private TypeSyntax pair() {
    Span start = tokens.peek().span();
    TypeSyntax first = primary();
    return tokens.accept("*")
        ? compound(Form.PAIR, List.of(first, tokens.nested(this::pair)), start)
        : first;
  }

  private TypeSyntax primary() {
    Span start = tokens.peek().span();
    if (tokens.accept("~")) {
      return negation(tokens.nested(this::primary), start);
    }
    if (tokens.accept("rec")) {
      String variable = tokens.expect(Token.Kind.TYPE_NAME, "a capitalised name").text();
      tokens.expect(".");
      return new TypeSyntax.Rec(variable, type(), tokens.since(start));
    }
    if (tokens.at("(") && !tokens.peek(1).is(")")) {
      tokens.next();
      TypeSyntax inner = type();
      if (tokens.at(",")) {
        throw new Rejection("the type of a pair is written (A * B)", tokens.peek().span());
      }
      tokens.expect(")");
      return inner;
    }
    if (tokens.accept("{")) {
      return fields(start);
    }
    if (tokens.at(Token.Kind.NAME)) {
      return new TypeSyntax.Variable(tokens.next().text(), start);
    }
    return tokens.at(Token.Kind.TYPE_NAME)
        ? name()
        : new TypeSyntax.Leaf(leaf(), tokens.since(start));
  }

  private TypeSyntax name() {
    Span start = tokens.peek().span();
    String name = tokens.next().text();
    if (tokens.at(".") && tokens.peek(1).kind() == Token.Kind.TYPE_NAME) {
      name += tokens.next().text() + tokens.next().text();
    }
    List<TypeSyntax> arguments = new ArrayList<>();
    if (tokens.accept("(")) {
      do {
        arguments.add(type());
      } while (tokens.accept(","));
      tokens.expect(")");
    }
    return new TypeSyntax.Name(name, arguments, tokens.since(start));
  }

  private TypeSyntax fields(Span start) {
    SortedMap<String, Boolean> labels = new TreeMap<>();
    SortedMap<String, TypeSyntax> fields = new TreeMap<>();
    boolean isOpen = tokens.accept("..");
    while (!isOpen && !tokens.at("}")) {
      Token label = tokens.expect(Token.Kind.NAME, "a label");
      if (labels.put(label.text(), tokens.accept("?")) != null) {
        throw new Rejection("the label " + label.text() + " is repeated", label.span());
      }
      tokens.expect(":");
      fields.put(label.text(), type());
      if (!tokens.accept(",")) {
        break;
      }
      isOpen = tokens.accept("..");
    }
    tokens.expect("}");
    return new TypeSyntax.Fields(
        new Signature(labels, isOpen), List.copyOf(fields.values()), tokens.since(start));
  }

  private GradualType leaf() {
    if (tokens.accept("?")) {
      return types.unknown();
    }
    if (tokens.at("(") || tokens.at("[")) {
      boolean isUnit = tokens.next().is("(");
      tokens.expect(isUnit ? ")" : "]");
      return types.singleton(isUnit ? Unit.VALUE : Atoms.NIL);
    }
    return atRange() ? range() : types.singleton(constant(tokens, "a type"));
  }

  public boolean atRange() {
    return tokens.at("*") || tokens.peek(tokens.at("-") ? 2 : 1).is("..");
  }

  /** An interval of integers or of characters. */
  public GradualType range() {
    if (tokens.peek().value() instanceof CodePoint least) {
      tokens.next();
      tokens.expect("..");
      if (!(tokens.peek().value() instanceof CodePoint greatest)) {
        throw tokens.expected("a Char");
      }
      tokens.next();
      return types.characters(least.code(), greatest.code());
    }
    BigInteger least = bound();
    tokens.expect("..");
    return types.interval(least, bound());
  }

  private @Nullable BigInteger bound() {
    if (tokens.accept("*")) {
      return null;
    }
    Span start = tokens.peek().span();
    Object bound = constant(tokens, "an integer or *");
    if (!Numbers.isInteger(bound)) {
      throw new Rejection("the end of an interval is an integer or *", start);
    }
    return Numbers.big(bound);
  }

  /** A literal, with the sign that a number may have. */
  public static Object constant(Tokens tokens, String what) {
    boolean negative = tokens.at("-") && tokens.peek(1).value() instanceof Number;
    if (negative) {
      tokens.next();
    }
    Object value = tokens.expect(Token.Kind.LITERAL, what).value();
    return negative ? Builtin.NEGATE.apply(new Object[] {value}) : value;
  }

  private TypeSyntax negation(TypeSyntax type, Span start) {
    return new TypeSyntax.Compound(Form.NEGATION, List.of(type), tokens.since(start));
  }

  private TypeSyntax compound(Form form, List<TypeSyntax> parts, Span start) {
    return parts.size() == 1
        ? parts.get(0)
        : new TypeSyntax.Compound(form, parts, tokens.since(start));
  }
}
