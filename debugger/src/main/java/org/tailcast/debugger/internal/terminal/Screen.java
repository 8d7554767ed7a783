package org.tailcast.debugger.internal.terminal;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the terminal client writes. Nothing that comes from a program can act on the terminal. */
public final class Screen {
  private final Consumer<String> sink;
  private final UnaryOperator<String> printable;
  private boolean isInsideLine;

  public Screen(Consumer<String> sink, UnaryOperator<String> printable) {
    this.sink = sink;
    this.printable = printable;
  }

  /** Keeps line breaks and tabs. */
  void text(String text) {
    sink.accept(
        Pattern.compile("[^\n\t]+")
            .matcher(text)
            .replaceAll(part -> Matcher.quoteReplacement(printable.apply(part.group()))));
    isInsideLine = text.isEmpty() ? isInsideLine : !text.endsWith("\n");
  }

  void line(String text) {
    text((isInsideLine ? "\n" : "") + text + "\n");
  }
}
