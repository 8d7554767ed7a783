package org.tailcast.conformance.gcl;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The .gcl source of some phrases, and where each cast stands in it. */
final class Listing {
  private final StringBuilder text = new StringBuilder();
  private final Map<Term.Cast, String> labels = new IdentityHashMap<>();
  private int line = 1;
  private int lineStart;

  Listing(List<Term> phrases) {
    for (Term phrase : phrases) {
      write(phrase, " ;;", "\n");
    }
  }

  String source() {
    return text.toString();
  }

  /** The line and column of the {@code %}. */
  String label(Term.Cast cast) {
    return labels.get(cast);
  }

  private void write(Object... pieces) {
    for (Object piece : pieces) {
      if (piece instanceof Term term) {
        term(term);
      } else {
        text.append(piece);
        if (piece.equals("\n")) {
          line++;
          lineStart = text.length();
        }
      }
    }
  }

  private void term(Term term) {
    if (term instanceof Term.Constant constant) {
      write(constant.text());
    } else if (term instanceof Term.Variable variable) {
      write(variable.name());
    } else if (term instanceof Term.Fun function) {
      write("(");
      function(function);
      write(")");
    } else if (term instanceof Term.Apply call) {
      call(call);
    } else if (term instanceof Term.Let let) {
      write("(let ", let.name(), " = ", let.value(), " in", "\n", let.body(), ")");
    } else if (term instanceof Term.LetPair let) {
      write("(let (", let.first(), ", ", let.second(), ") = ", let.value(), " in");
      write("\n", let.body(), ")");
    } else if (term instanceof Term.LetRec let) {
      Term.Fun function = let.function();
      write("(let rec ", let.name());
      write(function.annotation() == null ? "" : " : " + function.annotation(), " = ");
      function(new Term.Fun(null, function.parameters(), function.body()));
      write(" in", "\n", let.body(), ")");
    } else if (term instanceof Term.If test) {
      write("(if ", test.test(), " then ", test.zero(), "\n", "else ", test.otherwise(), ")");
    } else if (term instanceof Term.Unary unary) {
      write("(", unary.operator(), " ", unary.operand(), ")");
    } else if (term instanceof Term.Binary binary && binary.operator().equals(",")) {
      // The grammar wants a second pair of parentheses around a pair that is an argument.
      write("((", binary.left(), ", ", binary.right(), "))");
    } else if (term instanceof Term.Binary binary) {
      write("(", binary.left(), " ", binary.operator(), " ", binary.right(), ")");
    } else {
      Term.Cast cast = (Term.Cast) term;
      write("(", cast.operand(), " ");
      if (labels.put(cast, line + ":" + (text.length() - lineStart + 1)) != null) {
        throw new IllegalStateException("one cast stands in two places");
      }
      write("% ", cast.type(), ")");
    }
  }

  private void function(Term.Fun function) {
    // An annotated fun has one parameter.
    boolean annotated = function.annotation() != null;
    write(annotated ? "fun (" + function.annotation() + ") " : "fun ");
    write(String.join(annotated ? " -> fun " : " ", function.parameters()));
    write(" -> ", function.body());
  }

  private void call(Term.Apply call) {
    // The grammar lets only a name take several arguments in a row.
    boolean flat = call.function() instanceof Term.Variable;
    write("(".repeat(flat ? 1 : call.arguments().size()), call.function());
    for (Term argument : call.arguments()) {
      write(" ", argument, flat ? "" : ")");
    }
    write(flat ? ")" : "");
  }
}
