package org.tailcast.compiler.internal.frontend.service;

import java.util.List;
import java.util.ServiceConfigurationError;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.language.FrontEnd;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.type.simple.Types;

/** A language that is written against the public API. */
final class OutsideLanguage extends Language {
  private final FrontEnd frontEnd;

  OutsideLanguage(FrontEnd frontEnd) {
    super(frontEnd.name(), extensionsOf(frontEnd), SimpleTyping.SEMANTICS);
    this.frontEnd = frontEnd;
  }

  private static List<String> extensionsOf(FrontEnd frontEnd) {
    List<String> extensions = frontEnd.extensions();
    if (!frontEnd.name().matches("[a-z][a-z0-9-]*")
        || extensions.isEmpty()
        || !extensions.stream().allMatch(extension -> extension.matches("\\.[a-z0-9_-]+"))) {
      throw new ServiceConfigurationError(
          frontEnd.getClass().getName() + " needs a name like toy and an extension like .toy");
    }
    return extensions;
  }

  @Override
  public Expression.Lambda lower(Compilation compilation, Semantics chosen) {
    Types types = new Types();
    CheckingBuilder core = new CheckingBuilder(compilation, types);
    Expression.Lambda program = core.program(frontEnd.lower(compilation.main().text(), core));
    return SimpleTyping.optimise(program, types, compilation, chosen);
  }

  @Override
  public Calls calls() {
    return Calls.SATURATED;
  }
}
