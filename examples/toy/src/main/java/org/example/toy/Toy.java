package org.example.toy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tailcast.compiler.language.CoreBuilder;
import org.tailcast.compiler.language.CoreBuilder.Base;
import org.tailcast.compiler.language.CoreBuilder.Code;
import org.tailcast.compiler.language.CoreBuilder.Range;
import org.tailcast.compiler.language.CoreBuilder.Type;
import org.tailcast.compiler.language.CoreBuilder.Variable;
import org.tailcast.compiler.language.FrontEnd;
import org.tailcast.compiler.language.Operator;

/**
 * A program is {@code fun f(x: Int, y): Bool = e;} and {@code print e;}, in any number. A type that
 * is left out is {@code ?}. The builder checks the types and inserts the casts.
 */
public final class Toy implements FrontEnd {
  @Override
  public String name() {
    return "toy";
  }

  @Override
  public List<String> extensions() {
    return List.of(".toy");
  }

  @Override
  public Code lower(String text, CoreBuilder core) {
    return new Parser(text, core).program();
  }

  private static final class Parser {
    private static final Pattern TOKEN = Pattern.compile("#.*|\\w+|\\S|\\z");
    private static final Map<String, Base> TYPES =
        Map.of("Int", Base.INT, "Bool", Base.BOOL, "?", Base.DYN);

    /** From the loosest to the tightest. */
    private static final List<Map<String, Operator>> OPERATORS =
        List.of(
            Map.of("<", Operator.LESS, "=", Operator.EQUAL),
            Map.of("+", Operator.ADD, "-", Operator.SUBTRACT),
            Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE));

    private final CoreBuilder core;
    private final List<MatchResult> tokens;
    private Map<String, Variable> scope = new HashMap<>();
    private int next;

    Parser(String text, CoreBuilder core) {
      this.core = core;
      tokens = TOKEN.matcher(text).results().filter(t -> !t.group().startsWith("#")).toList();
    }

    Code program() {
      int start = next;
      if (peek().isEmpty()) {
        return core.integer(0, here());
      }
      if (accept("fun")) {
        return function(start);
      }
      expect("print");
      Code print = core.apply(Operator.PRINT_INT, List.of(expression(0)), since(start));
      expect(";");
      return core.sequence(List.of(print, core.print("\n", since(start)), program()), since(start));
    }

    private Code function(int start) {
      String name = take("[a-z]\\w*", "a name");
      Map<String, Variable> outer = scope;
      scope = new HashMap<>(outer);
      List<Type> types = new ArrayList<>();
      expect("(");
      List<Variable> parameters = list(() -> parameter(types));
      Type result = annotation();
      Variable self = core.variable(name, core.functionType(types, result));
      scope.compute(name, (unused, known) -> parameters.contains(known) ? known : self);
      expect("=");
      int bodyStart = next;
      Code body = core.cast(expression(0), result, since(bodyStart));
      expect(";");
      scope = outer;
      scope.put(name, self);
      Code function = core.function(name, parameters, body, since(start));
      return core.letRecursive(List.of(self), List.of(function), program(), since(start));
    }

    private Variable parameter(List<Type> types) {
      String name = take("[a-z]\\w*", "a name");
      types.add(annotation());
      scope.put(name, core.variable(name, types.get(types.size() - 1)));
      return scope.get(name);
    }

    private Type annotation() {
      return core.type(accept(":") ? TYPES.get(take("Int|Bool|\\?", "a type")) : Base.DYN);
    }

    private Code expression(int level) {
      int start = next;
      if (level == OPERATORS.size()) {
        Code code = atom();
        while (accept("(")) {
          code = core.call(code, list(() -> expression(0)), since(start));
        }
        return code;
      }
      Code code = expression(level + 1);
      while (OPERATORS.get(level).containsKey(peek())) {
        Operator operator = OPERATORS.get(level).get(tokens.get(next++).group());
        code = core.apply(operator, List.of(code, expression(level + 1)), since(start));
      }
      return code;
    }

    private Code atom() {
      int start = next;
      String word = take("[a-z]\\w*|\\d{1,18}|\\(", "an expression");
      if (word.equals("(")) {
        return before(")");
      } else if (word.equals("if")) {
        return core.choose(before("then"), before("else"), expression(0), since(start));
      } else if (word.equals("true") || word.equals("false")) {
        return core.truth(word.equals("true"), since(start));
      } else if (Character.isDigit(word.charAt(0))) {
        return core.integer(Long.parseLong(word), since(start));
      } else if (!scope.containsKey(word)) {
        throw core.error(word + " is not defined", since(start));
      }
      return core.use(scope.get(word), since(start));
    }

    private Code before(String closer) {
      Code code = expression(0);
      expect(closer);
      return code;
    }

    private <T> List<T> list(Supplier<T> item) {
      List<T> items = new ArrayList<>();
      while (!accept(")")) {
        if (!items.isEmpty()) {
          expect(",");
        }
        items.add(item.get());
      }
      return items;
    }

    private String peek() {
      return tokens.get(next).group();
    }

    private boolean accept(String word) {
      boolean isThere = peek().equals(word);
      next += isThere ? 1 : 0;
      return isThere;
    }

    private void expect(String word) {
      take(Pattern.quote(word), word);
    }

    private String take(String pattern, String what) {
      if (!peek().matches(pattern)) {
        throw core.error("expected " + what, here());
      }
      return tokens.get(next++).group();
    }

    private Range here() {
      return new Range(tokens.get(next).start(), tokens.get(next).end());
    }

    private Range since(int start) {
      return new Range(tokens.get(start).start(), tokens.get(next - 1).end());
    }
  }
}
