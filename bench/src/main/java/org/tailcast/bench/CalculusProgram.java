package org.tailcast.bench;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/**
 * The benchmarks of Castagna, Duboc, Lanvin and Siek, in their configurations. The configurations
 * of one benchmark share a file, in which each has the parts in braces that start with its tags.
 */
public enum CalculusProgram {
  SIEVE_UNTYPED("sieve", 6_000, 0),
  /** Both modules annotated, and casts around one function. */
  SIEVE_TYPED("sieve", 6_000, 0, "streams", "sieve", "few"),
  SIEVE_TYPED_STREAMS("sieve", 6_000, 0, "streams", "into"),
  SIEVE_TYPED_SIEVE("sieve", 6_000, 0, "sieve", "out", "back"),
  ODD_EVEN_UNTYPED("odd-even", 200_000_000, 0),
  ODD_EVEN_TYPED("odd-even", 200_000_000, 0, "cast"),
  POLYADHOC_UNTYPED("polyadhoc", 200_000_000, 0),
  POLYADHOC_TYPED("polyadhoc", 200_000_000, 0, "cast"),
  CAST_ACC_10("cast-acc", 50_000_000, 10),
  CAST_ACC_100000("cast-acc", 50_000_000, 100_000);

  private static final Pattern OPTIONAL = Pattern.compile("\\{(\\w+) ([^}]*)}");

  private final String file;
  private final int fullSize;
  private final int casts;

  @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
  private final Set<String> tags;

  CalculusProgram(String file, int fullSize, int casts, String... tags) {
    this.file = file + ".gcl";
    this.fullSize = fullSize;
    this.casts = casts;
    this.tags = Set.of(tags);
  }

  int fullSize() {
    return fullSize;
  }

  LoadedProgram load(Semantics semantics, int size) {
    String text =
        OPTIONAL
            .matcher(Program.read(file))
            .replaceAll(
                part -> tags.contains(part.group(1)) ? Matcher.quoteReplacement(part.group(2)) : "")
            .replace("SIZE", Integer.toString(size))
            .replace("CASTS", Integer.toString(casts));
    return new LoadedProgram(
        Verifier.verify(
            Compiler.compile(
                new SourceFile(file, text),
                Objects.requireNonNull(Languages.ofFile(file)),
                semantics)));
  }
}
