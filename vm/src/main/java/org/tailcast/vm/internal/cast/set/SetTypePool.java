package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeParser;

/** Turns the type pool of a module back into written types. */
final class SetTypePool {
  private final List<TypeEntry> entries;
  private final GradualTypes types;
  private final Map<Integer, GradualType> built = new HashMap<>();
  private final BitSet started = new BitSet();
  private long flattened;

  private SetTypePool(List<TypeEntry> entries, GradualTypes types) {
    this.entries = entries;
    this.types = types;
  }

  static List<GradualType> load(List<TypeEntry> entries, GradualTypes types) {
    return new SetTypePool(entries, types).loadAll();
  }

  private List<GradualType> loadAll() {
    List<GradualType> pool = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      pool.add(type(i));
    }
    for (int i = 0; i < entries.size(); i++) {
      if (formOf(entries.get(i)) == Form.REC || formOf(entries.get(i)) == Form.ALIAS) {
        pool.get(i).define(pool.get(entries.get(i).parts().get(0)));
      }
    }
    for (GradualType type : pool) {
      require(!type.isBinder() || type.isContractive(), "a type holds itself unguarded");
    }
    return pool;
  }

  private GradualType type(int index) {
    GradualType type = built.get(index);
    if (type == null) {
      require(!started.get(index), "a cycle of types has no rec or alias");
      started.set(index);
      type = build(entries.get(index));
      built.put(index, type);
    }
    return type;
  }

  private GradualType build(TypeEntry entry) {
    Form form = formOf(entry);
    int count = entry.parts().size();
    boolean fits =
        switch (form) {
          case UNKNOWN, BASIC, VARIABLE -> count == 0;
          case RECORD -> count == signatureOf(entry).labels().size();
          case NEGATION, REC, ALIAS, REF, ARRAY -> count == 1;
          case PAIR, ARROW -> count == 2;
          case UNION, INTERSECTION -> true;
        };
    require(fits, "no type is made by " + entry.constructor() + " of " + count + " parts");
    return switch (form) {
      case UNKNOWN, BASIC -> leaf(entry.constructor());
      case VARIABLE -> types.newVariable(entry.constructor().substring(1));
      case REC -> types.newRec();
      case ALIAS -> types.newAlias(entry.constructor().substring(1), List.of());
      default -> compound(form, entry);
    };
  }

  /** A union of unions is made flat, so a deep one takes quadratic time and space. */
  private GradualType compound(Form form, TypeEntry entry) {
    List<GradualType> parts = new ArrayList<>();
    for (int index : entry.parts()) {
      GradualType part = type(index);
      parts.add(part);
      if (part.form() == form && (form == Form.UNION || form == Form.INTERSECTION)) {
        flattened += part.parts().size();
        InputLimit.FLATTENED_PARTS.require(flattened, null);
      }
    }
    return form == Form.RECORD
        ? types.record(signatureOf(entry), parts)
        : types.compound(form, parts);
  }

  private static Signature signatureOf(TypeEntry entry) {
    Signature signature = Signature.read(entry.constructor());
    if (signature == null) {
      throw Rejection.malformed("no record type is written " + entry.constructor());
    }
    return signature;
  }

  private GradualType leaf(String text) {
    try {
      return TypeParser.read(new SourceFile("", text), types);
    } catch (Rejection unreadable) {
      throw Rejection.malformed("no type is written " + text);
    }
  }

  private static Form formOf(TypeEntry entry) {
    for (Form form : Form.values()) {
      if (entry.constructor().equals(form.symbol())) {
        return form;
      }
    }
    if (entry.constructor().startsWith("{")) {
      return Form.RECORD;
    }
    if (entry.constructor().startsWith(Form.VARIABLE.symbol())) {
      return Form.VARIABLE;
    }
    return entry.constructor().startsWith(Form.ALIAS.symbol()) ? Form.ALIAS : Form.BASIC;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw Rejection.malformed(otherwise);
    }
  }
}
