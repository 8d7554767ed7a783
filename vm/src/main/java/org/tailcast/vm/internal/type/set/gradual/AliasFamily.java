package org.tailcast.vm.internal.type.set.gradual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;

/** A type alias, with the types that its arguments have made of it. */
public final class AliasFamily {
  private final String name;
  private final @Nullable Span origin;
  private final Map<List<GradualType>, GradualType> instances = new HashMap<>();

  public AliasFamily(String name, @Nullable Span origin) {
    this.name = name;
    this.origin = origin;
  }

  public String name() {
    return name;
  }

  /** Where it is defined; null if it is built in. */
  public @Nullable Span origin() {
    return origin;
  }

  public @Nullable GradualType instance(List<GradualType> arguments) {
    return instances.get(arguments);
  }

  /** An instance to {@link GradualType#define} before it is used. */
  public GradualType newInstance(List<GradualType> arguments) {
    GradualType instance = new GradualType(name, arguments);
    instance.family = this;
    instances.put(List.copyOf(arguments), instance);
    return instance;
  }
}
