package org.tailcast.conformance.soundness;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;

/**
 * Reads a printed value as its shape: the type of just that value, with all functions alike. So are
 * all refs and all arrays, since a cell is judged by what is read from it.
 */
final class Printed {
  private static final Pattern TOKEN =
      Pattern.compile("\\(\\)|\\[]|\\[\\||\\|]|[(),\\[\\]{}]|[^(),\\[\\]{}| ]+");

  private final Deque<String> tokens = new ArrayDeque<>();

  private Printed(String text) {
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
  }

  static StaticType shape(String text) {
    return new Printed(text).value();
  }

  private StaticType value() {
    String token = tokens.remove();
    return switch (token) {
      case "(", "[" -> items();
      case "()" -> StaticType.UNIT;
      case "[]" -> StaticType.NIL;
      case "true", "false" -> StaticType.atom(token);
      case "<fun>" -> StaticType.FUN;
      case "{" -> fields(StaticType.NO_FIELDS);
      case "ref" -> {
        value();
        yield Types.REF;
      }
      case "[|" -> {
        items();
        yield Types.ARRAY;
      }
      case "<cycle>" -> Types.REF.or(Types.ARRAY);
      default -> constant(token);
    };
  }

  private StaticType items() {
    StaticType item = value();
    return switch (tokens.remove()) {
      case "," -> item.times(items());
      case "]" -> item.times(StaticType.NIL);
      default -> item;
    };
  }

  private StaticType fields(StaticType.Fields before) {
    String token = tokens.remove();
    if (token.equals("}")) {
      return before;
    }
    return token.equals(",")
        ? fields(before)
        : fields(before.with(token, tokens.remove().equals("=") ? value() : StaticType.EMPTY));
  }

  private static StaticType constant(String token) {
    if (token.startsWith("`")) {
      return StaticType.atom(token.substring(1));
    } else if (token.startsWith("\"")) {
      return new StaticType.Constant(Kind.STRING, token);
    } else if (token.contains(".")) {
      return new StaticType.Constant(Kind.FLOAT, token);
    }
    return new StaticType.Interval(new BigInteger(token), new BigInteger(token));
  }
}
