package org.tailcast.compiler.internal.lang.gcl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Numbers;

/** Parses the types of {@code .gcl}, whose names are CDuce's, with the usual precedences. */
final class GclTypes {
  static final List<String> NAMES =
      List.of(
          "Any Empty Int Char Bool Float String Atom Byte Latin1 Arrow Pair Record AnyXml Bottom Tree Stream"
              .split(" "));

  private final Tokens tokens;
  private final GradualTypes types;
  private final GradualType nil;
  private final Map<GradualType, GradualType> streams = new HashMap<>();
  private final GradualType tree;

  GclTypes(Tokens tokens, GradualTypes types) {
    this.tokens = tokens;
    this.types = types;
    nil = types.singleton(Atoms.NIL);
    tree = types.newAlias("Tree", List.of());
    GradualType integer = types.named("Int");
    tree.define(
        types.union(
            List.of(nil, types.pair(integer, nil), types.pair(integer, types.pair(tree, tree)))));
  }

  /** The annotation of {@code fun ()}. */
  GradualType thunk() {
    return types.arrow(nil, types.any());
  }

  GradualType type() {
    GradualType domain = tokens.nested(this::union);
    return tokens.accept("->") ? types.arrow(domain, tokens.nested(this::type)) : domain;
  }

  private GradualType union() {
    List<GradualType> parts = new ArrayList<>();
    do {
      parts.add(intersection());
    } while (tokens.accept("|"));
    return types.union(parts);
  }

  private GradualType intersection() {
    List<GradualType> parts = new ArrayList<>();
    do {
      parts.add(pair());
    } while (tokens.accept("&"));
    return types.intersection(parts);
  }

  private GradualType pair() {
    GradualType first = primary();
    return tokens.accept("*") ? types.pair(first, tokens.nested(this::pair)) : first;
  }

  private GradualType primary() {
    if (tokens.accept("?")) {
      return types.unknown();
    }
    if (tokens.accept("~")) {
      return types.negation(tokens.nested(this::primary));
    }
    if (tokens.accept("(")) {
      GradualType inner = tokens.at(")") ? nil : type();
      tokens.expect(")");
      return inner;
    }
    if (tokens.accept("[")) {
      return sequence();
    }
    if (tokens.at(Token.Kind.TYPE_NAME)) {
      return named(tokens.next());
    }
    Object constant = tokens.expect(Token.Kind.LITERAL, "a type").value();
    if (!Numbers.isInteger(constant) || !tokens.accept("--")) {
      return types.singleton(constant);
    }
    BigInteger greatest =
        Numbers.isInteger(tokens.peek().value()) ? Numbers.big(tokens.next().value()) : null;
    return types.interval(Numbers.big(constant), greatest);
  }

  /** The rest of {@code [ T ... ]}, a list of just those elements. */
  private GradualType sequence() {
    return tokens.accept("]") ? nil : types.pair(primary(), tokens.nested(this::sequence));
  }

  private GradualType named(Token name) {
    return switch (name.text()) {
      case "Any", "Empty", "Int", "Char", "Bool", "Float", "String", "Atom" ->
          types.named(name.text());
      case "Byte" -> types.interval(BigInteger.ZERO, BigInteger.valueOf(255));
      case "Latin1" -> types.named("String");
      case "Arrow" -> types.named("Fun");
      case "Pair" -> types.pair(types.any(), types.any());
      // The calculus has no way to make a record or an XML value.
      case "Record", "AnyXml" -> types.empty();
      case "Bottom" -> types.singleton(Atoms.named("Bottom"));
      case "Tree" -> tree;
      case "Stream" -> stream();
      default -> {
        if (!name.text().startsWith("'")) {
          throw new Rejection(
              "unknown type " + name.text() + SpellingHint.among(name.text(), NAMES), name.span());
        }
        // A type variable constrains nothing at run time.
        yield types.unknown();
      }
    };
  }

  private GradualType stream() {
    tokens.expect("(");
    GradualType element = type();
    tokens.expect(")");
    GradualType stream = streams.get(element);
    if (stream == null) {
      stream = types.newAlias("Stream", List.of(element));
      stream.define(types.pair(element, types.arrow(nil, stream)));
      streams.put(element, stream);
    }
    return stream;
  }
}
