package org.tailcast.repl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailcast.assembler.internal.Disassembler;
import org.tailcast.compiler.internal.EntryCompiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.Warning;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.runtime.Settings;

/** Reads entries and commands, acts on each, and says what came of it. */
public final class Repl {
  private static final String NAME = "repl";

  private final Language language;
  private final Surroundings surroundings;
  private final Settings settings;
  private final Screen screen;
  private final Entries entries;
  private final AtomicBoolean interrupted = new AtomicBoolean();

  /** The entries that have defined something, for running again under another semantics. */
  private final List<SourceFile> definitions = new ArrayList<>();

  private Supplier<@Nullable String> programLines = () -> null;
  private Session session;
  private EntryCompiler.@Nullable Compiled last;
  private int count;
  private int firstFailure;
  private boolean hasQuit;
  private @Nullable Exit exit;
  private volatile boolean hasInputEnded;

  public Repl(
      Language language, Semantics semantics, Settings settings, Surroundings surroundings) {
    this.language = language;
    this.surroundings = surroundings;
    this.settings = settings.withLimits(settings.limits().withCancellation(interrupted::get));
    screen = new Screen(surroundings.out(), surroundings.isInteractive());
    session = newSession(semantics);
    entries = new Entries(language, text -> session.isUnfinished(text));
  }

  private Session newSession(Semantics semantics) {
    return new Session(
        language,
        semantics,
        settings,
        new ProgramInput(() -> programLines.get()),
        screen,
        surroundings.environment());
  }

  /** Returns the code with which an entry has exited, if one has. */
  public int run(@Nullable SourceFile file) {
    int code = converse(file);
    return exit == null ? code : exit.code();
  }

  /** Returns 0 on a terminal. On a pipe it returns the exit code of the first failure, if any. */
  private int converse(@Nullable SourceFile file) {
    Editor editor =
        surroundings.isInteractive()
            ? Editor.open(language, entries, () -> session.words(), this::interrupt)
            : null;
    if (editor == null) {
      Lines lines = new PipedLines(surroundings.in());
      programLines = lines::next;
      preload(file);
      // One large stack for all the entries is quicker than several for each.
      return LargeStack.call(
          () -> {
            attempt(() -> takeAll(lines));
            return firstFailure;
          });
    }
    try (editor) {
      programLines = () -> askUser(editor);
      screen.say("Tailcast: " + language + ", " + session.semantics() + ". :help lists commands.");
      preload(file);
      while (!hasQuit) {
        String buffer = editor.read();
        interrupted.set(false);
        hasQuit = buffer == null;
        takeAll(Lines.of(Objects.requireNonNullElse(buffer, "")));
      }
      return 0;
    }
  }

  /** Ctrl-D ends the input of the running entry, however often it reads on. */
  private @Nullable String askUser(Editor editor) {
    String line = hasInputEnded ? null : editor.readForProgram(screen.takeQuestion());
    hasInputEnded = line == null;
    return line;
  }

  private void interrupt() {
    screen.noteInterrupt();
    interrupted.set(true);
  }

  private void preload(@Nullable SourceFile file) {
    if (file != null) {
      attempt(() -> enter(file));
    }
  }

  /** Ctrl-C also drops the rest of what was pasted. */
  private void takeAll(Lines lines) {
    while (!hasQuit && !interrupted.get()) {
      String text = entries.next(lines);
      if (text == null) {
        return;
      }
      attempt(Entries.isCommand(text) ? () -> obey(text.strip()) : () -> enter(numbered(text)));
    }
  }

  private void attempt(Runnable work) {
    hasInputEnded = false;
    try {
      work.run();
    } catch (Exit asked) {
      exit = asked;
      hasQuit = true;
    } catch (Failure failure) {
      report(failure);
    } catch (OutOfMemoryError full) {
      report(LimitReached.outOfMemory("the heap is full"));
    }
    screen.endLine();
  }

  private void report(Failure failure) {
    screen.endLine();
    int exitCode = surroundings.report(failure, NAME);
    firstFailure = firstFailure == 0 ? exitCode : firstFailure;
  }

  private SourceFile numbered(String text) {
    return new SourceFile("<" + ++count + ">", text);
  }

  private EntryCompiler.Compiled compile(SourceFile text) {
    Compilation compilation = new Compilation(text, surroundings.importerFor(text));
    EntryCompiler.Compiled entry = session.compile(compilation);
    for (Warning warning : compilation.warnings()) {
      surroundings.err().print(Diagnostic.render(warning, surroundings.colour()));
    }
    return entry;
  }

  private void enter(SourceFile text) {
    EntryCompiler.Compiled entry = compile(text);
    last = entry;
    if (session.run(entry)) {
      definitions.add(text);
    }
    for (Answer answer : entry.answers()) {
      if (session.isWorthShowing(answer)) {
        screen.say(session.describe(answer));
      }
    }
  }

  private void obey(String line) {
    String[] words = line.split("\\s+", 2);
    String argument = words.length > 1 ? words[1] : "";
    Directive directive = Directive.named(words[0]);
    directive.check(argument);
    switch (directive) {
      case TYPE ->
          compile(numbered(argument))
              .answers()
              .forEach(answer -> screen.say(answer.name() + " : " + answer.type()));
      case LOAD -> load(argument);
      case SEMANTICS -> semantics(argument);
      case DISASM -> disassemble(argument);
      case RESET -> {
        session = newSession(session.semantics());
        definitions.clear();
      }
      case HELP -> Directive.help().forEach(screen::say);
      case QUIT -> hasQuit = true;
    }
  }

  private void load(String argument) {
    String name = argument.replaceFirst("^([\"'])(.*)\\1$", "$2");
    Language own = Languages.ofFile(name);
    if (own != null && !own.extensions().equals(language.extensions())) {
      throw new Rejection(
          name + " is not " + language + "; start the REPL with --language " + own, null);
    }
    String home = System.getProperty("user.home");
    enter(surroundings.read(name.startsWith("~/") ? home + name.substring(1) : name));
  }

  private void semantics(String name) {
    String offered =
        language.semantics().stream().map(Semantics::toString).collect(Collectors.joining(", "));
    if (name.isEmpty()) {
      screen.say(session.semantics() + " (" + language + " has " + offered + ")");
      return;
    }
    Semantics wanted = Semantics.spelled(name);
    if (wanted == null || !language.semantics().contains(wanted)) {
      throw new Rejection(name + " is not one of " + offered, null);
    }
    if (wanted != session.semantics()) {
      session = newSession(wanted);
      // One that fails stays on the list, so that going back brings it back.
      definitions.forEach(text -> attempt(() -> session.run(compile(text))));
    }
    screen.say(wanted.toString());
  }

  private void disassemble(String argument) {
    EntryCompiler.Compiled known = argument.isEmpty() ? last : session.entryDefining(argument);
    if (known == null && argument.isEmpty()) {
      throw new Rejection("nothing has been entered yet", null);
    }
    BytecodeModule module = (known != null ? known : compile(numbered(argument))).module();
    List<String> listing = new ArrayList<>();
    LargeStack.call(
        () -> {
          Disassembler.list(Verifier.verify(module), listing::add);
          return listing;
        });
    listing.forEach(screen::say);
  }
}
