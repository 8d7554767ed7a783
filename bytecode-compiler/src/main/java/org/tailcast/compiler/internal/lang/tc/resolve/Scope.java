package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;

/** The top-level names that an entry of a REPL starts with. Those of a module have its prefix. */
public final class Scope {
  final Definitions<Symbol> values;
  final Definitions<Aliases.Alias> aliases;

  public Scope() {
    this(new Definitions<>(), new Definitions<>());
  }

  Scope(Definitions<Symbol> values, Definitions<Aliases.Alias> aliases) {
    this.values = values;
    this.aliases = aliases;
  }

  public @Nullable Symbol lookUp(String name) {
    return values.get(name);
  }

  public Set<String> names() {
    Set<String> names = values.names();
    names.addAll(aliases.names());
    return names;
  }
}
