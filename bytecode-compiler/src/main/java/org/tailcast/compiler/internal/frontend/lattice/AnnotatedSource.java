package org.tailcast.compiler.internal.frontend.lattice;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/**
 * What a front end knows that the making of variants needs.
 *
 * @param unknown how the unknown type is spelled
 * @param relocations edits that let the file run from any folder
 * @param compensations edits that keep the output as it is when types are lost
 */
public record AnnotatedSource(
    SourceFile file,
    String unknown,
    List<WrittenType> annotations,
    List<Edit> relocations,
    List<Edit> compensations,
    List<Dependent> dependents) {
  public AnnotatedSource(
      SourceFile file,
      String unknown,
      List<WrittenType> annotations,
      List<Edit> relocations,
      List<Edit> compensations) {
    this(file, unknown, annotations, relocations, compensations, List.of());
  }

  public AnnotatedSource with(List<WrittenType> others) {
    return new AnnotatedSource(file, unknown, others, relocations, compensations, dependents);
  }
}
