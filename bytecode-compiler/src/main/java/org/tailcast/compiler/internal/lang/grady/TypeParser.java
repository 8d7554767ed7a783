package org.tailcast.compiler.internal.lang.grady;

import java.util.Map;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;

/** Parses types. */
final class TypeParser {
  private static final Map<String, Head> CONSTANTS =
      Map.of("Nat", Head.NAT, "Unit", Head.UNIT, "?", Head.DYNAMIC, "Simple", Head.SIMPLE);

  private final Tokens tokens;
  private final Names names;
  private final TypeTable table;

  TypeParser(Tokens tokens, Names names, TypeTable table) {
    this.tokens = tokens;
    this.names = names;
    this.table = table;
  }

  static boolean isTypeWord(Token token) {
    return token.is("forall")
        || (token.kind() == Token.Kind.SYMBOL && CONSTANTS.containsKey(token.text()));
  }

  TypeValue type() {
    return tokens.nested(this::arrow);
  }

  private TypeValue arrow() {
    if (tokens.accept("forall")) {
      tokens.expect("(");
      Binder variable = bound(tokens.expect(Token.Kind.NAME, "a type variable"));
      tokens.expect(".");
      TypeValue body = type();
      names.unbind(variable);
      return table.generalize(table.computed(Head.COMPUTED, variable), variable.type(), body);
    }
    TypeValue domain = atom();
    return tokens.accept("->") ? table.of(Head.FUNCTION, domain, type()) : domain;
  }

  /** Reads the rest of {@code (X <: A)}, and brings the variable into scope. */
  Binder bound(Token name) {
    tokens.expect("<:");
    TypeValue bound = type();
    tokens.expect(")");
    Binder variable = names.bind(Binder.Kind.TYPE, Values.variable(name.text()));
    variable.type = bound;
    return variable;
  }

  private TypeValue atom() {
    if (tokens.at(Token.Kind.NAME)) {
      return table.computed(Head.COMPUTED, names.find(tokens.next(), true));
    }
    if (tokens.accept("[")) {
      TypeValue element = type();
      tokens.expect("]");
      return table.of(Head.LIST, element);
    }
    if (tokens.accept("(")) {
      TypeValue type = type();
      type = tokens.accept(",") ? table.of(Head.PAIR, type, type()) : type;
      tokens.expect(")");
      return type;
    }
    Head constant = tokens.at(Token.Kind.SYMBOL) ? CONSTANTS.get(tokens.peek().text()) : null;
    if (constant == null) {
      throw tokens.expected("a type");
    }
    tokens.next();
    return table.of(constant);
  }
}
