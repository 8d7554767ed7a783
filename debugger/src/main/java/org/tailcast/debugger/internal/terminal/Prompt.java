package org.tailcast.debugger.internal.terminal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;

/** Where commands come from. */
public interface Prompt extends AutoCloseable {
  /** Null at the end. */
  @Nullable String read();

  /** Says what Ctrl-C does while the program runs. */
  default void onInterrupt(Runnable action) {}

  @Override
  default void close() {}

  /** For a script: no prompt and no editing. */
  static Prompt of(InputStream in) {
    Iterator<String> lines =
        new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))
            .lines()
            .filter(line -> !line.isBlank())
            .iterator();
    return () -> lines.hasNext() ? lines.next().replace("\uFEFF", "") : null;
  }

  /** With editing, history and completion. */
  static Prompt interactive() {
    try {
      return new Editing(
          TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build());
    } catch (IOException e) {
      throw new DebugError("cannot use the terminal: " + e.getMessage());
    }
  }

  /** The prompt on JLine. */
  final class Editing implements Prompt {
    private final Terminal terminal;
    private final LineReader reader;

    private Editing(Terminal terminal) {
      this.terminal = terminal;
      reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(
                  new org.jline.reader.impl.DefaultParser()
                      .escapeChars(null)
                      .quoteChars(new char[0]))
              .completer(new StringsCompleter(Verb.spellings()))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
    }

    @Override
    public @Nullable String read() {
      while (true) {
        try {
          return reader.readLine("(tailcast) ");
        } catch (UserInterruptException cancelled) {
          // Ctrl-C gives up the line, and not the session.
        } catch (EndOfFileException end) {
          return null;
        }
      }
    }

    @Override
    public void onInterrupt(Runnable action) {
      terminal.handle(Terminal.Signal.INT, signal -> action.run());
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
}
