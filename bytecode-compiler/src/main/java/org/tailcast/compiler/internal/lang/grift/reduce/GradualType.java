package org.tailcast.compiler.internal.lang.grift.reduce;

import org.jspecify.annotations.Nullable;

/** A type of the two calculi. */
public sealed interface GradualType {
  /** A type without parts. */
  enum Base implements GradualType {
    INT,
    BOOL,
    DYN
  }

  /** The type of a function. */
  record Arrow(GradualType domain, GradualType codomain) implements GradualType {}

  /** The type of a pair. */
  record Product(GradualType first, GradualType second) implements GradualType {
    GradualType part(int index) {
      return index == 0 ? first : second;
    }
  }

  default boolean isDyn() {
    return this == Base.DYN;
  }

  /** The same outer constructor, with Dyn for the parts. */
  default GradualType ground() {
    if (this instanceof Arrow) {
      return new Arrow(Base.DYN, Base.DYN);
    }
    return this instanceof Product ? new Product(Base.DYN, Base.DYN) : this;
  }

  default boolean isGround() {
    return !isDyn() && equals(ground());
  }

  /** The paper's matching, by which Dyn stands for a function. */
  default @Nullable Arrow asArrow() {
    if (this instanceof Arrow arrow) {
      return arrow;
    }
    return isDyn() ? new Arrow(this, this) : null;
  }

  /** The paper's matching, by which Dyn stands for a pair. */
  default @Nullable Product asProduct() {
    if (this instanceof Product product) {
      return product;
    }
    return isDyn() ? new Product(this, this) : null;
  }

  default boolean isConsistentWith(GradualType other) {
    return meet(other) != null;
  }

  /** The least precise type that is as precise as both, if there is one. */
  default @Nullable GradualType meet(GradualType other) {
    if (isDyn() || other.isDyn()) {
      return isDyn() ? other : this;
    }
    if (this instanceof Arrow left && other instanceof Arrow right) {
      GradualType domain = left.domain().meet(right.domain());
      GradualType codomain = left.codomain().meet(right.codomain());
      return domain == null || codomain == null ? null : new Arrow(domain, codomain);
    }
    if (this instanceof Product left && other instanceof Product right) {
      GradualType first = left.first().meet(right.first());
      GradualType second = left.second().meet(right.second());
      return first == null || second == null ? null : new Product(first, second);
    }
    return equals(other) ? this : null;
  }
}
