package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;

/** Writes a type in the notation that the parser reads. */
public final class TypeWriter {
  private static final int BRIEF_LENGTH = 160;
  private static final String VARIABLES = "XYZ";

  // How tightly each form binds. A pair is always written in parentheses.
  private static final int LOOSEST = 0;
  private static final int UNION = 1;
  private static final int INTERSECTION = 2;
  private static final int TIGHTEST = 3;

  private final StringBuilder text = new StringBuilder();
  private final List<GradualType> recs = new ArrayList<>();
  private final int limit;

  private TypeWriter(int limit) {
    this.limit = limit;
  }

  public static String whole(GradualType type) {
    return new TypeWriter(Integer.MAX_VALUE).finish(type);
  }

  static String brief(GradualType type) {
    return new TypeWriter(BRIEF_LENGTH).finish(type);
  }

  private String finish(GradualType type) {
    write(type, LOOSEST);
    if (text.length() <= limit) {
      return text.toString();
    }
    int space = text.lastIndexOf(" ", limit);
    return text.substring(0, space > 0 ? space : limit) + " ...";
  }

  private void write(GradualType type, int context) {
    if (text.length() > limit) {
      return;
    }
    boolean enclosed = type.form == Form.PAIR || level(type) < context;
    text.append(enclosed ? "(" : "");
    switch (type.form) {
      case UNKNOWN -> text.append('?');
      case BASIC, VARIABLE -> text.append(type.text);
      case ALIAS -> alias(type);
      case UNION -> union(type);
      case INTERSECTION -> intersection(type);
      case NEGATION -> {
        text.append('~');
        write(type.part(0), TIGHTEST);
      }
      case PAIR -> tuple(type);
      case ARROW -> {
        write(type.part(0), UNION);
        text.append(" -> ");
        write(type.part(1), LOOSEST);
      }
      case RECORD -> record(type);
      case REF, ARRAY -> {
        text.append(type.form == Form.REF ? "Ref(" : "Array(");
        write(type.part(0), LOOSEST);
        text.append(')');
      }
      case REC -> rec(type);
    }
    text.append(enclosed ? ")" : "");
  }

  private int level(GradualType type) {
    return switch (type.form) {
      case ARROW -> LOOSEST;
      case REC -> recs.contains(type) ? TIGHTEST : LOOSEST;
      case UNION -> UNION;
      case INTERSECTION -> INTERSECTION;
      default -> TIGHTEST;
    };
  }

  private void tuple(GradualType type) {
    GradualType rest = type;
    for (; rest.form == Form.PAIR && text.length() <= limit; rest = rest.part(1)) {
      write(rest.part(0), TIGHTEST);
      text.append(" * ");
    }
    write(rest, TIGHTEST);
  }

  private void record(GradualType type) {
    Signature signature = type.signature();
    text.append('{');
    for (int i = 0; i < type.parts().size(); i++) {
      text.append(i == 0 ? "" : ", ").append(signature.labels().get(i));
      text.append(signature.isOptional(i) ? "?: " : ": ");
      write(type.part(i), LOOSEST);
    }
    text.append(!signature.isOpen() ? "" : type.parts().isEmpty() ? ".." : ", ..").append('}');
  }

  private void union(GradualType type) {
    for (int i = 0; i < type.parts().size(); i++) {
      text.append(i == 0 ? "" : " | ");
      write(type.part(i), INTERSECTION);
    }
  }

  private void alias(GradualType type) {
    text.append(type.text);
    for (int i = 0; i < type.arguments.size(); i++) {
      text.append(i == 0 ? "(" : ", ");
      write(type.arguments.get(i), LOOSEST);
    }
    text.append(type.arguments.isEmpty() ? "" : ")");
  }

  private void intersection(GradualType type) {
    write(type.part(0), TIGHTEST);
    for (GradualType part : type.parts().subList(1, type.parts().size())) {
      boolean negated = part.form == Form.NEGATION;
      text.append(negated ? " \\ " : " & ");
      write(negated ? part.part(0) : part, TIGHTEST);
    }
  }

  private void rec(GradualType type) {
    if (recs.contains(type)) {
      text.append(variable(recs.indexOf(type)));
      return;
    }
    text.append("rec ").append(variable(recs.size())).append(" . ");
    recs.add(type);
    write(type.part(0), LOOSEST);
    recs.remove(recs.size() - 1);
  }

  private static String variable(int depth) {
    return depth < VARIABLES.length() ? VARIABLES.substring(depth, depth + 1) : "X" + depth;
  }
}
