package org.tailcast.repl.internal;

import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.diagnostics.LimitReached;

/** Line editing, history and completion on a terminal. */
final class Editor implements AutoCloseable {

  private final Terminal terminal;
  private final LineReader reader;
  private final LineReader programReader;
  private final String prompt;

  private Editor(Terminal terminal, Language language, EntryWords words) {
    this.terminal = terminal;
    prompt = language + "> ";
    programReader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .build();
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("tailcast")
            .parser(words)
            .completer(words)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.> ")
            .variable(LineReader.HISTORY_FILE, historyFile(language))
            // Exclamation marks, backslashes and leading spaces belong to the program.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.INSERT_TAB, true)
            .build();
  }

  /** Null if there is no terminal that JLine can drive. */
  static @Nullable Editor open(
      Language language,
      Entries entries,
      Supplier<Collection<String>> names,
      Runnable onInterrupt) {
    try {
      Terminal terminal =
          TerminalBuilder.builder()
              .system(true)
              .provider(TerminalBuilder.PROP_PROVIDER_JNI)
              .dumb(false)
              // Asking the terminal about them would swallow what has been typed ahead.
              .graphemeCluster(false)
              .build();
      terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
      return new Editor(terminal, language, new EntryWords(language, entries, names));
    } catch (IOException | IllegalStateException unsupported) {
      return null;
    }
  }

  /** Null where there is no place for one; the history then lasts for this session. */
  private static @Nullable Path historyFile(Language language) {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    try {
      Path folder = Files.createDirectories(Path.of(home, ".tailcast"));
      return Files.isWritable(folder) ? folder.resolve("history-" + language) : null;
    } catch (IOException | IllegalArgumentException unusable) {
      return null;
    }
  }

  /** The lines that the user sends at once; none after Ctrl-C, and null after Ctrl-D. */
  @Nullable String read() {
    try {
      return reader.readLine(prompt);
    } catch (UserInterruptException dropped) {
      return "";
    } catch (EndOfFileException | IOError closed) {
      return null;
    }
  }

  /**
   * A line for a running program, or null at the end of its input.
   *
   * @param question what the program has written on this line so far
   */
  @Nullable String readForProgram(String question) {
    try {
      terminal.writer().print('\r');
      return programReader.readLine(question.replace("%", "%%"));
    } catch (UserInterruptException stopped) {
      throw new LimitReached(LimitReached.Kind.CANCELLATION, "the run was cancelled");
    } catch (EndOfFileException | IOError closed) {
      return null;
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
