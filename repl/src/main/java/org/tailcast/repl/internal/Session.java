package org.tailcast.repl.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.EntryCompiler;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.phrase.TopLevel;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.machine.Workspace;
import org.tailcast.vm.internal.runtime.Settings;

/** The definitions so far, under one semantics: their types in a top level, and their values. */
final class Session {
  /** A definition is answered on about one line, however large its value. */
  private static final int BRIEF_LENGTH = 200;

  private final Semantics semantics;
  private final Interaction interaction;
  private final EntryCompiler compiler;
  private final Supplier<Workspace> emptyWorkspace;
  private final List<EntryCompiler.Compiled> definitions = new ArrayList<>();
  private Workspace workspace;
  private TopLevel topLevel;

  Session(
      Language language,
      Semantics semantics,
      Settings settings,
      InputStream in,
      OutputStream out,
      Environment environment) {
    this.semantics = semantics;
    compiler = new EntryCompiler(language, semantics);
    emptyWorkspace = () -> new Workspace(semantics, settings, in, out, environment);
    workspace = emptyWorkspace.get();
    interaction = Objects.requireNonNull(language.interaction());
    topLevel = interaction.topLevel().apply(semantics);
  }

  Semantics semantics() {
    return semantics;
  }

  Collection<String> words() {
    return topLevel.words();
  }

  /** Whether the only thing wrong with a text may be that it stops too soon. */
  boolean isUnfinished(String text) {
    return LargeStack.call(
        () -> {
          try {
            topLevel.parse(new SourceFile("", text));
            return false;
          } catch (Rejection error) {
            String message = String.valueOf(error.getMessage());
            return message.endsWith("found the end") || message.endsWith("is never closed");
          } catch (StackOverflowError tooDeep) {
            return false;
          }
        });
  }

  EntryCompiler.Compiled compile(Compilation entry) {
    return compiler.compile(entry, topLevel);
  }

  /** Returns whether the entry has defined anything. After a {@link Failure} it has not. */
  boolean run(EntryCompiler.Compiled entry) {
    boolean defines = !entry.next().equals(topLevel);
    try {
      workspace.run(entry.module());
    } catch (Failure failure) {
      if (interaction.is(Interaction.Trait.LAZY)) {
        delayAgain();
      }
      throw failure;
    }
    topLevel = entry.next();
    if (defines) {
      definitions.add(entry);
    }
    return defines;
  }

  /**
   * A thunk that was stopped halfway cannot be forced again. Lazy definitions have no effects and
   * do no work until they are used, so they are simply made anew.
   */
  private void delayAgain() {
    workspace = emptyWorkspace.get();
    definitions.forEach(entry -> workspace.define(entry.module()));
  }

  /** An expression of type Unit is there for its effect, if the language has any. */
  boolean isWorthShowing(Answer answer) {
    return answer.isNamed()
        || !answer.type().equals("Unit")
        || interaction.is(Interaction.Trait.PURE);
  }

  /** The line for an answer of the entry that has just run. */
  String describe(Answer answer) {
    String typing = answer.name() + " : " + answer.type();
    Variable variable = answer.variable();
    if (variable == null) {
      return typing;
    }
    String cell = compiler.cellOf(variable).name();
    Object value = workspace.value(cell);
    if (!answer.isNamed()) {
      workspace.drop(cell);
    }
    String text = LargeStack.call(() -> answer.writer().write(workspace.casts(), value));
    boolean isCut = answer.isNamed() && text.codePointCount(0, text.length()) > BRIEF_LENGTH;
    return typing
        + " = "
        + (isCut ? text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH)) + "..." : text);
  }

  /** The entry that has last defined a name, or null. */
  EntryCompiler.@Nullable Compiled entryDefining(String name) {
    EntryCompiler.Compiled found = null;
    for (EntryCompiler.Compiled entry : definitions) {
      if (entry.answers().stream().anyMatch(answer -> answer.name().equals(name))) {
        found = entry;
      }
    }
    return found;
  }
}
