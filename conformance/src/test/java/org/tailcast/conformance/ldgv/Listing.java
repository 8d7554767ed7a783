package org.tailcast.conformance.ldgv;

import java.util.IdentityHashMap;
import java.util.Map;

/** The source of some definitions, and where each cast is blamed in it. */
final class Listing {
  private final StringBuilder text = new StringBuilder();
  private final IdentityHashMap<Term.Cast, String> positions = new IdentityHashMap<>();
  private int line = 1;
  private int lineStart;

  void define(String name, Type type, Term term) {
    write("val ", name, " : ", type, " =", "\n", term, "\n");
  }

  String source() {
    return text.toString();
  }

  String position(Term.Cast cast) {
    return positions.get(cast);
  }

  private void write(Object... pieces) {
    for (Object piece : pieces) {
      if (piece instanceof Term term) {
        boolean isAtom =
            term.visible() instanceof Term.Literal || term.visible() instanceof Term.Variable;
        text.append(isAtom ? "" : "(");
        bare(term);
        text.append(isAtom ? "" : ")");
      } else if (piece instanceof Type type) {
        type(type);
      } else {
        text.append(piece);
        if (piece.equals("\n")) {
          line++;
          lineStart = text.length();
        }
      }
    }
  }

  private void mark(Term.Cast cast) {
    if (positions.put(cast, line + ":" + (text.length() - lineStart + 1)) != null) {
      throw new IllegalStateException("one cast stands in two places");
    }
  }

  private void bare(Term term) {
    if (term instanceof Term.Literal literal) {
      write(literal.text());
    } else if (term instanceof Term.Variable variable) {
      write(variable.name());
    } else if (term instanceof Term.Lambda lambda) {
      write("fn (", lambda.parameter(), " : ", lambda.type(), ") ", lambda.body());
    } else if (term instanceof Term.Apply apply) {
      if (apply.function().visible() instanceof Term.Apply) {
        bare(apply.function());
      } else {
        write(apply.function());
      }
      write(" ", apply.argument());
    } else if (term instanceof Term.Let let) {
      write("let ", let.name(), " = ", let.value(), " in", "\n", let.body());
    } else if (term instanceof Term.Pair pair) {
      write("<", pair.name(), " = ", pair.first(), ", ", pair.second(), ">");
    } else if (term instanceof Term.LetPair let) {
      write("let <", let.first(), ", ", let.second(), "> = ", let.pair(), " in", "\n", let.body());
    } else if (term instanceof Term.Projection part) {
      write(part.isFirst() ? "fst " : "snd ", part.pair());
    } else if (term instanceof Term.Case choice) {
      choice(choice.header(), choice.branches());
    } else if (term instanceof Term.Arithmetic arithmetic) {
      write(arithmetic.left(), " ", arithmetic.operator(), " ", arithmetic.right());
    } else if (term instanceof Term.Cast cast) {
      cast(cast);
    } else if (term instanceof Term.NatRec natrec) {
      Term.Arms arms = natrec.arms();
      String unknown = natrec.family() == null ? "Unused" : natrec.family().previous();
      write("natrec ", natrec.index(), " {", arms.zero(), ",", "\n", arms.predecessor(), " . ");
      write(unknown, " . (", natrec.previous(), " : ", natrec.motive(), ") . ");
      write(arms.successor(), "}");
    } else {
      recursor((Term.Recursor) term);
    }
  }

  private void cast(Term.Cast cast) {
    if (cast.isWritten()) {
      write(cast.operand(), "\n");
      mark(cast);
      write(": ", cast.source(), " => ", cast.target());
    } else {
      mark(cast);
      bare(cast.operand());
    }
  }

  private void recursor(Term.Recursor recursor) {
    Term.Arms arms = recursor.arms();
    if (recursor.result() == null) {
      write("rec ", recursor.name(), " (", arms.predecessor(), " . ", arms.successor(), ")", "\n");
      write(arms.zero());
    } else {
      write("new_natrec ", recursor.name(), " : n . Unused . ", recursor.result(), " {");
      write(arms.zero(), ",", "\n", arms.predecessor(), " . ", arms.successor(), "}");
    }
  }

  private void choice(Term header, Map<String, ?> branches) {
    write("case ", header, " {");
    String separator = "";
    for (Map.Entry<String, ?> branch : branches.entrySet()) {
      write(separator, branch.getKey(), ": ", branch.getValue());
      separator = ", ";
    }
    write("}");
  }

  private void type(Type type) {
    if (type instanceof Type.Base base) {
      write(base.name());
    } else if (type instanceof Type.Variable variable) {
      write(variable.name());
    } else if (type instanceof Type.Labels set) {
      write("{", String.join(", ", set.labels()), "}");
    } else if (type instanceof Type.Dependent pair && pair.isPair()) {
      write("[", pair.depends() ? pair.binder() + " : " : "", pair.first(), ", ");
      write(pair.second(), "]");
    } else if (type instanceof Type.Dependent function) {
      write(function.depends() ? "((" + function.binder() + " : " : "(", function.first());
      write(function.depends() ? ") -> " : " -> ", function.second(), ")");
    } else if (type instanceof Type.Case choice) {
      write("(");
      choice(choice.header(), choice.branches());
      write(")");
    } else {
      Type.NatRec natrec = (Type.NatRec) type;
      write("(natrec ", natrec.index(), " {", natrec.zero(), ", ", natrec.previous(), " . ");
      write(natrec.successor(), "})");
    }
  }
}
