package org.tailcast.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The streams of a command. Its own messages are in UTF-8. */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean colour) {
  private static final int BUFFER_BYTES = 1 << 16;

  static Terminal ofProcess() {
    OutputStream raw = new FileOutputStream(FileDescriptor.out);
    // Someone who is watching sees each value as it is printed.
    OutputStream buffer = isTerminal("stdout") ? raw : new BufferedOutputStream(raw, BUFFER_BYTES);
    Runtime.getRuntime().addShutdownHook(new Flusher(buffer));
    OutputStream out = new StandardOutput(buffer);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    String noColour = System.getenv("NO_COLOR");
    boolean colour = isTerminal("stderr") && (noColour == null || noColour.isEmpty());
    return new Terminal(new FileInputStream(FileDescriptor.in), out, err, colour);
  }

  /** Writes a report on stdout. */
  void print(String text) {
    try {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new StandardOutput.Unwritable(e);
    }
    flush();
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new StandardOutput.Unwritable(e);
    }
  }

  boolean colourOnOut() {
    return colour && isTerminal("stdout");
  }

  /** Whether stderr is a terminal, on which a line can be redrawn. */
  boolean isWatched() {
    return isTerminal("stderr") && !"dumb".equals(System.getenv("TERM"));
  }

  /**
   * Whether someone types at stdin. Some versions of Java have a console on a pipe too; JLine then
   * finds no terminal.
   */
  @SuppressWarnings("SystemConsoleNull")
  boolean isInteractive() {
    return in instanceof FileInputStream && System.console() != null;
  }

  /** Java cannot tell for one stream, so the launcher says. */
  private static boolean isTerminal(String stream) {
    return Boolean.getBoolean("tailcast.terminal." + stream);
  }

  /** Saves the output of a run that is interrupted, unless nobody is reading it. */
  private static final class Flusher extends Thread {
    private static final long PATIENCE_MILLISECONDS = 500;

    private final OutputStream out;

    Flusher(OutputStream out) {
      this.out = out;
    }

    @Override
    public void run() {
      Thread writer = new Thread(this::flush);
      writer.setDaemon(true);
      writer.start();
      try {
        writer.join(PATIENCE_MILLISECONDS);
      } catch (InterruptedException e) {
        interrupt();
      }
    }

    private void flush() {
      try {
        out.flush();
      } catch (IOException closed) {
        // The process is ending, and there is nowhere left to write.
      }
    }
  }
}
