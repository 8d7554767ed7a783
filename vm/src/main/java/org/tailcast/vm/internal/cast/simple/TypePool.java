package org.tailcast.vm.internal.cast.simple;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Turns the type pool of a module into interned types. */
final class TypePool {
  private TypePool() {}

  static List<Type> load(List<TypeEntry> entries, Types types) {
    List<Type> drafts = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      drafts.add(Type.placeholder());
    }
    for (int i = 0; i < entries.size(); i++) {
      TypeEntry entry = entries.get(i);
      Constructor constructor = Constructor.spelled(entry.constructor());
      if (constructor == null || !constructor.accepts(entry.parts().size())) {
        throw Rejection.malformed(
            "no type is made by " + entry.constructor() + " of " + entry.parts().size() + " parts");
      }
      List<Type> parts = new ArrayList<>();
      for (int part : entry.parts()) {
        parts.add(drafts.get(part));
      }
      drafts.get(i).define(constructor, parts);
    }
    // Drafts that share parts must be interned together, so make them the parts of one tuple.
    return types.of(Constructor.TUPLE, drafts).parts();
  }
}
