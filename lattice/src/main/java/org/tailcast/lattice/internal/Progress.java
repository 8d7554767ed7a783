package org.tailcast.lattice.internal;

import java.io.PrintStream;

/** Says how far a sweep is: a bar that redraws itself on a terminal, and else plain lines. */
public final class Progress {
  private static final int BAR_CHARACTERS = 30;
  private static final int PLAIN_LINES = 10;
  private static final String ERASE_LINE = "\r\u001b[K";

  private final PrintStream stream;
  private final boolean isTerminal;
  private final long start = System.nanoTime();

  public Progress(PrintStream stream, boolean isTerminal) {
    this.stream = stream;
    this.isTerminal = isTerminal;
  }

  void show(int done, int total) {
    String text = done + " of " + total + " runs" + timeLeft(done, total);
    if (isTerminal) {
      int filled = step(done, total, BAR_CHARACTERS);
      String bar = "#".repeat(filled) + "-".repeat(BAR_CHARACTERS - filled);
      stream.print(ERASE_LINE + "[" + bar + "] " + text);
      stream.flush();
    } else if (done == 0 || step(done, total, PLAIN_LINES) > step(done - 1, total, PLAIN_LINES)) {
      stream.println("lattice: " + text);
    }
  }

  void clear() {
    if (isTerminal) {
      stream.print(ERASE_LINE);
      stream.flush();
    }
  }

  private static int step(int done, int total, int steps) {
    return (int) ((long) done * steps / total);
  }

  private String timeLeft(int done, int total) {
    if (done == 0 || done == total) {
      return "";
    }
    long seconds = (long) Math.ceil((System.nanoTime() - start) / 1e9 / done * (total - done));
    return ", about " + (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left";
  }
}
