package org.tailcast.conformance.grady;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The source of some definitions, and where each cast stands in it. */
final class Listing {
  private final StringBuilder text = new StringBuilder();
  private final Map<Term, String> labels = new IdentityHashMap<>();
  private final List<Term.Inserted> insertedCasts = new ArrayList<>();
  private int line = 1;
  private int lineStart;

  Listing(List<Term.Definition> definitions) {
    for (Term.Definition definition : definitions) {
      write(definition.name(), " : ", definition.signature().source(), "\n");
      write(definition.name(), " = ", definition.body(), ";", "\n");
    }
  }

  String source() {
    return text.toString();
  }

  String label(Term cast) {
    return labels.get(cast);
  }

  List<Term.Inserted> insertedCasts() {
    return insertedCasts;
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
    } else if (term instanceof Term.Name name) {
      write(name.name());
    } else if (term instanceof Term.Lambda lambda) {
      Term.Name parameter = lambda.parameter();
      write("\\(", parameter, " : ", parameter.type().source(), ") -> ", lambda.body());
    } else if (term instanceof Term.TypeLambda lambda) {
      write("\\", lambda.variable().binder(), " -> ", lambda.body());
    } else if (term instanceof Term.Apply call) {
      operand(call.function(), Term.Apply.class);
      write(text.length() - lineStart > 60 ? "\n" : " ");
      operand(call.argument(), Term.Name.class);
    } else if (term instanceof Term.Instantiate call) {
      write("[", call.argument().source(), "]", call.function());
    } else if (term instanceof Term.Prefix prefix) {
      write(prefix.keyword(), " ", prefix.operand());
    } else if (term instanceof Term.Pair pair) {
      write("(", pair.first(), ", ", pair.second(), ")");
    } else if (term instanceof Term.Cons cons) {
      operand(cons.head(), Term.Name.class);
      write(" :: ");
      operand(cons.tail(), Term.Cons.class);
    } else if (term instanceof Term.Brackets list) {
      for (int index = 0; index < list.elements().size(); index++) {
        write(index == 0 ? "[" : ", ");
        operand(list.elements().get(index), Term.Name.class);
      }
      write("]");
    } else if (term instanceof Term.Case choice) {
      List<Term.Name> names = choice.names();
      boolean number = names.size() == 1;
      write("case ", choice.subject(), number ? " of 0 -> " : " of [] -> ", choice.empty(), ",");
      write("\n", number ? "(succ " : "(" + names.get(0).name() + " :: ");
      write(names.get(names.size() - 1), ") -> ", choice.other());
    } else {
      cast(term);
    }
  }

  private void cast(Term cast) {
    if (labels.put(cast, line + ":" + (text.length() - lineStart + 1)) != null) {
      throw new IllegalStateException("one cast stands in two places");
    }
    if (cast instanceof Term.Inserted inserted) {
      insertedCasts.add(inserted);
      write(inserted.operand());
    } else if (cast instanceof Term.Explicit explicit) {
      write(explicit.keyword(), "<", explicit.written().source(), ">");
    }
  }

  /** Writes an atom, or a term of the one other sort that needs no parentheses here. */
  private void operand(Term term, Class<?> allowed) {
    Term shown = term instanceof Term.Inserted cast ? cast.operand() : term;
    boolean bare =
        allowed.isInstance(shown)
            || (shown instanceof Term.Constant && !(shown.type() instanceof Type.ListOf))
            || shown instanceof Term.Name
            || shown instanceof Term.Pair
            || shown instanceof Term.Brackets
            || shown instanceof Term.Explicit;
    write(bare ? "" : "(", term, bare ? "" : ")");
  }
}
