package org.tailcast.compiler.internal.lang.grady;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.phrase.Phrase;
import org.tailcast.compiler.internal.frontend.phrase.TopLevel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;

/** An entry is a term, or what a file may hold. Each is Surface or Core by its own syntax. */
public final class GradyTopLevel implements TopLevel {
  private final boolean isCore;
  private final TypeTable table;
  private final Lowering lowering;
  private final BareLists lists;
  private final Definitions<Binder> definitions;

  public GradyTopLevel(boolean isCore) {
    this.isCore = isCore;
    table = new TypeTable();
    lowering = new Lowering(table);
    lists = new BareLists(table.dynamic());
    definitions = new Definitions<>();
  }

  private GradyTopLevel(GradyTopLevel earlier, List<Definition> added) {
    isCore = earlier.isCore;
    table = earlier.table;
    lowering = earlier.lowering;
    lists = earlier.lists;
    lists.note(added);
    Map<String, Binder> names = new HashMap<>();
    added.forEach(each -> names.put(each.name().variable.name(), each.name()));
    definitions = earlier.definitions.with(names);
  }

  @Override
  public void parse(SourceFile entry) {
    read(Compilation.standalone(entry));
  }

  private Loader read(Compilation entry) {
    Loader loader = new Loader(entry, table, definitions);
    Tokens tokens = new GradyLexer(entry.main()).tokens();
    Token second = tokens.peek(1);
    if (tokens.at("import") || tokens.at(Token.Kind.END) || second.is(":") || second.is("=")) {
      loader.load(entry.main());
      loader.result = null;
    } else {
      loader.evaluate(entry.main());
    }
    return loader;
  }

  @Override
  public Phrase enter(Compilation entry) {
    Grady checked = new Grady(entry, table, read(entry), isCore);
    List<Binding> steps = new ArrayList<>();
    List<Answer> answers = new ArrayList<>();
    for (Definition definition : checked.definitions) {
      Binder name = definition.name();
      steps.add(lowering.define(name, definition.body()));
      // Showing a definition would evaluate it.
      answers.add(new Answer(name.toString(), Relations.write(name.type()), null));
    }
    Checker.Typed result = checked.result;
    if (result == null) {
      return new Phrase(steps, answers, new GradyTopLevel(this, checked.definitions));
    }
    Term shown = lists.instantiate(result.term());
    Variable variable = Answer.hold(lowering.result(shown), steps);
    answers.add(new Answer(Answer.UNNAMED, Relations.write(result.type()), variable));
    return new Phrase(steps, answers, this);
  }

  @Override
  public Collection<String> words() {
    return Stream.concat(definitions.names().stream(), GradyLexer.KEYWORDS.stream()).toList();
  }
}
