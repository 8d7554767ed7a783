package org.tailcast.vm.internal.type.set.notation;

import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Unit;

/** The text that the constant pool holds for a tagged value. */
public final class Constants {
  private static final String UNIT = "()";

  private Constants() {}

  public static String write(Object constant) {
    return constant instanceof String atom ? "`" + atom : Notation.show(constant);
  }

  public static Object read(String text) {
    if (text.equals(UNIT)) {
      return Unit.VALUE;
    }
    if (text.startsWith("`")) {
      return Atoms.named(text.substring(1));
    }
    try {
      Tokens tokens = new Lexer(new SourceFile("", text)).tokens();
      Object constant = TypeParser.constant(tokens, "a constant");
      tokens.expect(Token.Kind.END, "the end");
      return constant;
    } catch (Rejection unreadable) {
      throw Rejection.malformed("no constant is written " + text);
    }
  }
}
