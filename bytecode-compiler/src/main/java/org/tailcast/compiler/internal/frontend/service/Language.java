package org.tailcast.compiler.internal.frontend.service;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/**
 * What the tools ask of a front end. Each language of this module provides it as a service, and
 * {@link OutsideLanguage} makes one of a public front end. A capability that it lacks is null.
 */
public abstract class Language {
  /** How the core of a language calls functions, which decides the passes that it needs. */
  public enum Calls {
    /** With all the arguments at once. */
    SATURATED,
    CURRIED,
    /** Curried, and no instruction gets an operand of the wrong kind. */
    CURRIED_AND_CHECKED
  }

  /** Finds the types that a program writes, for the lattice of its variants. */
  public interface Annotations {
    /** The program must have been compiled without error. */
    AnnotatedSource find(Compilation compiled, Semantics semantics);
  }

  /** Steps through a source term by the rules of a calculus. */
  public interface Reduction {
    /** The default comes first. */
    List<Semantics> semantics();

    /** Tells of each step, and returns the line for the result. */
    String reduce(
        SourceFile source, Semantics semantics, long maximumSteps, Consumer<String> lines);
  }

  private final String name;
  private final List<String> extensions;
  private final List<Semantics> semantics;

  protected Language(String name, List<String> extensions, List<Semantics> semantics) {
    this.name = name;
    this.extensions = List.copyOf(extensions);
    this.semantics = List.copyOf(semantics);
  }

  /** In lower case, with the dot. */
  public final List<String> extensions() {
    return extensions;
  }

  /** Whether a file has one of its extensions, in either case. */
  public final boolean claims(String file) {
    for (String extension : extensions) {
      if (file.toLowerCase(Locale.ROOT).endsWith(extension)) {
        return true;
      }
    }
    return false;
  }

  /** The default comes first. */
  public final List<Semantics> semantics() {
    return semantics;
  }

  /** Checks a program, and gives the function that a run calls. Throws a {@link Rejection}. */
  public abstract Expression.Lambda lower(Compilation compilation, Semantics chosen);

  public abstract Calls calls();

  /** Whether it heeds {@link Compilation#expression}. */
  public boolean evaluates() {
    return false;
  }

  /** Whether it heeds {@link Compilation#hostValues} and {@link Compilation#exports}. */
  public boolean meetsHost() {
    return false;
  }

  public @Nullable Interaction interaction() {
    return null;
  }

  public @Nullable Annotations annotations() {
    return null;
  }

  public @Nullable Reduction reduction() {
    return null;
  }

  /** Writes a program as source in which every cast is explicit. */
  public @Nullable Function<Compilation, String> corePrinter() {
    return null;
  }

  /** Its name, as {@code --language} spells it. */
  @Override
  public final String toString() {
    return name;
  }
}
