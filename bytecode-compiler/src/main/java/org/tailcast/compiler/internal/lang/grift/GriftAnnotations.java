package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.lattice.Edit;
import org.tailcast.compiler.internal.frontend.lattice.WrittenType;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Finds the annotations of a Grift program. */
public final class GriftAnnotations {
  private static final String DYN = "Dyn";

  private final List<WrittenType> annotations = new ArrayList<>();

  private GriftAnnotations() {}

  /** The program must be one that is accepted. */
  public static AnnotatedSource find(SourceFile source, Semantics semantics) {
    return LargeStack.call(() -> new GriftAnnotations().read(source, semantics));
  }

  private AnnotatedSource read(SourceFile source, Semantics semantics) {
    Types types = new Types();
    List<Datum> data = new Reader(source).readAll();
    List<Statement> program = new ProgramParser(types, this::add).parse(data);
    ProgramChecker checker = new ProgramChecker(types, semantics);
    checker.check(program, new Span(source, 0, 0));
    annotations.sort(Comparator.comparingInt(type -> type.span().start()));
    return new AnnotatedSource(
        source, DYN, annotations, List.of(), resultCasts(data, checker.shownTypes()));
  }

  /** Where a variable hides Dyn, there is no way to write it. */
  private void add(Datum type, Scope scope) {
    if (scope.lookUp(DYN) == null) {
      annotations.addAll(written(type));
    }
  }

  /** Empty for Dyn. */
  private static List<WrittenType> written(Datum type) {
    if (!(type instanceof Datum.Form form)) {
      boolean isDyn = Constructor.spelled(type.asName().name()) == Constructor.DYN;
      return isDyn ? List.of() : List.of(new WrittenType(type.span(), List.of()));
    }
    int arrow = form.size() - 2;
    boolean isFunction = form.has(arrow, "->");
    if (!isFunction && (form.has(0, "Rec") || form.has(0, "μ"))) {
      // A Rec and its body are one type, and go together.
      List<WrittenType> body = written(form.get(2));
      List<WrittenType> parts =
          (body.isEmpty() || form.has(1, DYN)) ? List.of() : body.get(0).parts();
      return List.of(new WrittenType(form.span(), parts));
    }
    List<WrittenType> parts = new ArrayList<>();
    for (int i = 0; i < form.size(); i++) {
      if (i != (isFunction ? arrow : 0)) {
        parts.addAll(written(form.get(i)));
      }
    }
    return List.of(new WrittenType(form.span(), parts));
  }

  /**
   * A top-level expression prints by its static type, and as Dyn it would hide its value. So each
   * is cast back to as much of its type as the printing looks at.
   */
  private static List<Edit> resultCasts(List<Datum> data, List<Type> shownTypes) {
    Set<String> defined =
        data.stream()
            .filter(ProgramParser::isDefinition)
            .map(definition -> ProgramParser.definedName(definition).name())
            .collect(Collectors.toSet());
    String keyword = defined.contains("ann") ? ":" : "ann";
    List<Datum> shown = data.stream().filter(each -> !ProgramParser.isDefinition(each)).toList();
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      String cast = keyword + " " + outline(shownTypes.get(i));
      boolean isHidden = Stream.of(cast.split("[ ()]+")).anyMatch(defined::contains);
      if (!isHidden && !shownTypes.get(i).is(Constructor.DYN)) {
        Span span = shown.get(i).span();
        edits.add(new Edit(span.start(), span.start(), "(" + keyword + " "));
        edits.add(new Edit(span.end(), span.end(), " " + outline(shownTypes.get(i)) + ")"));
      }
    }
    return edits;
  }

  private static String outline(Type type) {
    return switch (type.constructor()) {
      case INT -> "Int";
      case FLOAT -> "Float";
      case BOOL -> "Bool";
      case CHAR -> "Char";
      case UNIT -> "Unit";
      case DYN -> DYN;
      case FUNCTION -> "(" + "Dyn ".repeat(type.parameters().size()) + "-> Dyn)";
      case TUPLE -> "(Tuple" + " Dyn".repeat(type.partCount()) + ")";
      case GUARDED_BOX -> "(Ref Dyn)";
      case GUARDED_VECTOR -> "(Vect Dyn)";
      case MONOTONIC_BOX -> "(MRef Dyn)";
      case MONOTONIC_VECTOR -> "(MVect Dyn)";
    };
  }
}
