package org.tailcast.jit.internal.codegen;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Representation;

/** The names and descriptors that generated classes know each other by. */
final class Names {
  /** A JVM method takes 255 words, and a number is two. */
  static final int MAXIMUM_PARAMETERS = 120;

  static final String OBJECT = "Ljava/lang/Object;";
  static final String OBJECTS = "[" + OBJECT;

  private static final String PREFIX = "tailcast$";
  static final String FUNCTION = PREFIX + "function$";
  static final String CLOSURE = PREFIX + "closure$";
  static final String ENTRY = PREFIX + "entry$";
  static final String SMALL_CALLABLE = PREFIX + "small$";
  static final String MEDIUM_CALLABLE = PREFIX + "medium$";

  /** Starts the name of each method that applies a pending cast. */
  static final String SETTLE = "settle";

  /** In the order of {@link Representation#code}. */
  private static final String LETTERS = "IFR";

  private Names() {}

  static boolean isGenerated(String name) {
    return name.startsWith(PREFIX);
  }

  static String function(Routine routine) {
    return FUNCTION + routine.index();
  }

  static String closure(Routine routine) {
    return CLOSURE + routine.index();
  }

  /** Which of the prefixes above a name has. */
  static String kindOf(String name) {
    return name.substring(0, name.lastIndexOf('$') + 1);
  }

  static int functionIndex(String name) {
    return Integer.parseInt(name.substring(kindOf(name).length()));
  }

  static String loop(Operation backEdge) {
    return PREFIX + "loop$" + backEdge.routine().index() + "$" + backEdge.index();
  }

  static String entry(Signature signature) {
    return withSignature(ENTRY, signature);
  }

  static String callable(Class<? extends Block> size, Signature signature) {
    return withSignature(size == Block.class ? SMALL_CALLABLE : MEDIUM_CALLABLE, signature);
  }

  private static String withSignature(String kind, Signature signature) {
    StringBuilder name = new StringBuilder(kind);
    for (Representation parameter : signature.parameters()) {
      name.append(LETTERS.charAt(parameter.code()));
    }
    return name.append(LETTERS.charAt(signature.result().code())).toString();
  }

  static Signature signatureOf(String entry) {
    List<Representation> all = new ArrayList<>();
    for (int i = kindOf(entry).length(); i < entry.length(); i++) {
      all.add(Representation.withCode(LETTERS.indexOf(entry.charAt(i))));
    }
    return new Signature(all.subList(0, all.size() - 1), all.get(all.size() - 1));
  }

  static String internal(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  static String descriptor(Representation representation) {
    return switch (representation) {
      case INT -> "J";
      case FLOAT -> "D";
      case REFERENCE -> OBJECT;
    };
  }

  static String descriptors(List<Representation> representations) {
    StringBuilder text = new StringBuilder();
    for (Representation representation : representations) {
      text.append(descriptor(representation));
    }
    return text.toString();
  }

  /** A method that takes the arguments of a signature, and then the call word. */
  static String call(Signature signature) {
    return call("", signature);
  }

  /** The same, with a function value in front. */
  static String closureCall(Signature signature) {
    return call(OBJECT, signature);
  }

  private static String call(String first, Signature signature) {
    return "("
        + first
        + descriptors(signature.parameters())
        + "J)"
        + descriptor(signature.result());
  }

  /** How the helpers of the machine name a representation, as in {@code getInt}. */
  static String suffix(Representation representation) {
    return switch (representation) {
      case INT -> "Int";
      case FLOAT -> "Float";
      case REFERENCE -> "Reference";
    };
  }
}
