package org.tailcast.vm.internal.cast;

import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.value.Combinator;

/** The instructions of a semantics whose types are values. Types are indices into its pool. */
public interface TypeValues {
  /** The {@code type} instruction. */
  Object type(int type);

  /** The {@code type.make} instruction: a type like the template, but of other parts. */
  Combinator typeMaker(int template);

  /** The {@code cast.make} instruction: the cast from one type to another. */
  Combinator castMaker(BlameLabel label);

  /** The {@code show} instruction: a value in the notation of the semantics. */
  Combinator shower();
}
