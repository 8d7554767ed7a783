package org.tailcast.compiler.internal.lang.tc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.lattice.Dependent;
import org.tailcast.compiler.internal.frontend.lattice.Edit;
import org.tailcast.compiler.internal.frontend.lattice.WrittenType;
import org.tailcast.compiler.internal.lang.tc.resolve.Loader;
import org.tailcast.compiler.internal.lang.tc.resolve.SourceUnit;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/**
 * Finds the annotations in the main file of a Tailcast program. A tested type is none, as it
 * decides what the program does; nor is the body of an alias, which a test may use.
 */
final class TailcastAnnotations {
  private final List<WrittenType> annotations = new ArrayList<>();
  private final Set<String> aliasesWithArrows = new HashSet<>();

  private TailcastAnnotations() {}

  /** The program must be one that is accepted. */
  public static AnnotatedSource find(Compilation compilation) {
    return LargeStack.call(() -> new TailcastAnnotations().read(compilation));
  }

  private AnnotatedSource read(Compilation compilation) {
    Loader loader = new Loader(compilation, new GradualTypes(), new Problems());
    SourceUnit root = loader.load(compilation.main());
    findAliasesWithArrows(compilation.sources().stream().map(loader::load).toList());
    List<Dependent> dependents = new ArrayList<>();
    for (Definition definition : root.syntax().definitions()) {
      if (definition instanceof Definition.Values values) {
        visit(values.group());
        dependents.addAll(VariableUses.in(values.group()));
      }
    }
    annotations.sort(Comparator.comparingInt(type -> type.span().start()));
    List<Edit> imports = new ArrayList<>();
    root.imports().forEach((request, unit) -> imports.add(absolute(request.span(), unit)));
    return new AnnotatedSource(
        root.syntax().file(), "?", annotations, imports, List.of(), dependents);
  }

  private static Edit absolute(Span path, SourceUnit imported) {
    String name = Path.of(imported.syntax().file().name()).toAbsolutePath().toString();
    String escaped = name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return new Edit(path.start(), path.end(), '"' + escaped + '"');
  }

  private void findAliasesWithArrows(List<SourceUnit> units) {
    List<Definition.Alias> aliases = new ArrayList<>();
    for (SourceUnit unit : units) {
      for (Definition definition : unit.syntax().definitions()) {
        if (definition instanceof Definition.Alias type) {
          aliases.add(type);
        }
      }
    }
    boolean foundMore = true;
    while (foundMore) {
      foundMore = false;
      for (Definition.Alias alias : aliases) {
        foundMore |=
            holdsArrow(Objects.requireNonNull(alias.body())) && aliasesWithArrows.add(alias.name());
      }
    }
  }

  private void visit(Term.Group group) {
    for (Term.Bind bind : group.binds()) {
      add(bind.annotation());
      visit(bind.value());
    }
  }

  private void visit(Term term) {
    if (term instanceof Term.Ascription ascription) {
      add(ascription.type());
    } else if (term instanceof Term.Fun fun && isWritten(fun)) {
      add(fun.annotation());
    } else if (term instanceof Term.Let let) {
      let.group().binds().forEach(bind -> add(bind.annotation()));
    }
    term.parts().forEach(this::visit);
  }

  private void add(@Nullable TypeSyntax annotation) {
    if (annotation != null) {
      annotations.addAll(written(annotation));
    }
  }

  /** The parser makes up a type for {@code ()}, and for a pattern with annotations inside. */
  private static boolean isWritten(Term.Fun fun) {
    TypeSyntax annotation = fun.annotation();
    return annotation != null && annotation.span().start() > fun.parameter().span().start();
  }

  /** Empty for {@code ?}. */
  private List<WrittenType> written(TypeSyntax type) {
    Span span = type.span();
    char first = span.file().text().charAt(span.start());
    if (type instanceof TypeSyntax.Leaf && first == '?') {
      return List.of();
    }
    boolean isNegation =
        type instanceof TypeSyntax.Compound compound && compound.form() == Form.NEGATION;
    List<WrittenType> parts = new ArrayList<>();
    if (!mayOverload(type)) {
      for (TypeSyntax part : type.parts()) {
        parts.addAll(written(part));
      }
    }
    if (isNegation && first == '\\') {
      // The span holds the operator of A \ B, which must stay.
      return parts;
    }
    if ((isNegation || type instanceof TypeSyntax.Rec) && !parts.isEmpty()) {
      // With ? for its body, either is just ?, so the two go together.
      return List.of(new WrittenType(span, parts.get(0).parts()));
    }
    return List.of(new WrittenType(span, parts));
  }

  /** A {@code ?} in one domain of an overloaded function would take the others' arguments too. */
  private boolean mayOverload(TypeSyntax type) {
    if (type instanceof TypeSyntax.Name name) {
      return aliasesWithArrows.contains(name.name().substring(name.name().indexOf('.') + 1));
    }
    return type instanceof TypeSyntax.Compound compound
        && compound.form() == Form.INTERSECTION
        && holdsArrow(type);
  }

  private boolean holdsArrow(TypeSyntax type) {
    return (type instanceof TypeSyntax.Compound compound && compound.form() == Form.ARROW)
        || (type instanceof TypeSyntax.Name name
            && aliasesWithArrows.contains(name.name().substring(name.name().indexOf('.') + 1)))
        || type.parts().stream().anyMatch(this::holdsArrow);
  }
}
