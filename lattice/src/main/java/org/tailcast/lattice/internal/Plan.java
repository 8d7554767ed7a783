package org.tailcast.lattice.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tailcast.compiler.internal.frontend.lattice.WrittenType;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * What is known of a sweep before it runs.
 *
 * @param fingerprint the same for all its parts, wherever the files lie
 * @param needed the annotations that stay, since the program is rejected without them
 * @param rejected how many variants were left out because they are rejected
 */
public record Plan(
    String fingerprint,
    String file,
    String semantics,
    Options options,
    int variants,
    boolean exhaustive,
    int rejected,
    List<Annotation> annotations,
    List<Annotation> needed) {

  /** An annotation that is made of {@code size} types. */
  public record Annotation(String position, String type, int size) {
    private static final int TYPE_CHARACTERS = 60;

    public Annotation {
      Objects.requireNonNull(position);
      Objects.requireNonNull(type);
      if (size < 1) {
        throw new IllegalArgumentException("an annotation has a type");
      }
    }

    static Annotation of(WrittenType written) {
      Span span = written.span();
      String type = span.file().text().substring(span.start(), span.end()).replaceAll("\\s+", " ");
      return new Annotation(
          span.toString(),
          type.length() > TYPE_CHARACTERS ? type.substring(0, TYPE_CHARACTERS) + "..." : type,
          written.size());
    }
  }

  public Plan {
    Objects.requireNonNull(fingerprint);
    Objects.requireNonNull(file);
    Objects.requireNonNull(semantics);
    Objects.requireNonNull(options);
    annotations = List.copyOf(annotations);
    needed = List.copyOf(needed);
  }

  public static Plan of(Subject subject, Sample sample, Options options, byte[] input) {
    return new Plan(
        fingerprint(subject, sample, options, input),
        subject.source().name(),
        subject.semantics().toString(),
        options,
        sample.variants().size(),
        sample.isExhaustive(),
        sample.rejected(),
        describe(sample.varied()),
        describe(sample.needed()));
  }

  private static List<Annotation> describe(List<WrittenType> types) {
    return LargeStack.call(() -> types.stream().map(Annotation::of).toList());
  }

  private static String fingerprint(Subject subject, Sample sample, Options options, byte[] input) {
    List<String> facts =
        new ArrayList<>(List.of(subject.semantics().toString(), options.toString()));
    subject.files().forEach(file -> facts.add(file.text()));
    sample.variants().forEach(variant -> facts.add(variant.kept().toString()));
    MessageDigest digest = Digests.start();
    for (String fact : facts) {
      digest.update((fact.length() + ":" + fact).getBytes(StandardCharsets.UTF_8));
    }
    digest.update(input);
    return Digests.finish(digest);
  }
}
