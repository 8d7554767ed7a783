package org.tailcast.assembler.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.TypeReader;
import org.tailcast.vm.internal.type.reified.TypeWriter;
import org.tailcast.vm.internal.type.set.notation.PoolNotation;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.SimpleReader;
import org.tailcast.vm.internal.type.simple.SimpleWriter;
import org.tailcast.vm.internal.type.syntax.TypeTerm;
import org.tailcast.vm.internal.value.Representation;

/** The reader and the writer of the family of types that a semantics uses. */
interface TypeNotation {
  static TypeNotation of(Semantics semantics) {
    return switch (semantics) {
      case LAZY_D, LAZY_UD, EAGER_D, EAGER_UD, TDOS_LAZY, TDOS_EAGER -> new Simple();
      case SET, SET_IFL19 -> new SetTheoretic(new PoolNotation());
      case GRADY -> new Reified(Dialect.GRADY);
      case LDLC -> new Reified(Dialect.LDLC);
    };
  }

  TypeTerm read(Line line);

  /**
   * The parts are already written. Null if this notation has no way to write the entry but by a
   * name.
   */
  @Nullable String write(TypeEntry entry, List<String> parts);

  /** What {@code .type name = body} stands for. */
  default TypeTerm named(String name, TypeTerm body) {
    return body;
  }

  /** Whether a name that is not declared is a constructor. */
  default boolean canBeHidden(String name) {
    return false;
  }

  /** How a value of a type is held. */
  default Representation representation(TypeEntry entry) {
    return Representation.REFERENCE;
  }

  /** The types of Grift. */
  record Simple() implements TypeNotation {
    @Override
    public TypeTerm read(Line line) {
      return SimpleReader.read(line);
    }

    @Override
    public String write(TypeEntry entry, List<String> parts) {
      return SimpleWriter.node(entry.constructor(), parts);
    }

    @Override
    public Representation representation(TypeEntry entry) {
      Constructor constructor = Constructor.spelled(entry.constructor());
      return constructor == null ? Representation.REFERENCE : constructor.representation();
    }
  }

  /** The types of {@code .tc}. */
  record SetTheoretic(PoolNotation notation) implements TypeNotation {
    @Override
    public TypeTerm read(Line line) {
      int start = line.start();
      return notation.term(line.inSetNotation(notation::parse), span -> line.shifted(span, start));
    }

    @Override
    public @Nullable String write(TypeEntry entry, List<String> parts) {
      return PoolNotation.write(entry, parts);
    }

    @Override
    public TypeTerm named(String name, TypeTerm body) {
      return PoolNotation.named(name, body);
    }

    @Override
    public boolean canBeHidden(String name) {
      return PoolNotation.canBeHidden(name);
    }
  }

  /** The types of Grady and of the label-dependent calculus. */
  record Reified(Dialect dialect) implements TypeNotation {
    @Override
    public TypeTerm read(Line line) {
      return TypeReader.read(line);
    }

    @Override
    public @Nullable String write(TypeEntry entry, List<String> parts) {
      return TypeWriter.node(entry.constructor(), parts, dialect);
    }
  }
}
