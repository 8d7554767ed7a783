package org.tailcast.repl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SpellingHint;

/** The commands of the REPL. Any start of a name will do. */
enum Directive {
  TYPE("EXPR", "Show the type of an expression, without running it."),
  LOAD("FILE", "Enter a file."),
  SEMANTICS("[NAME]", "Show the semantics, or run the definitions again under another."),
  DISASM("[NAME|EXPR]", "List the bytecode of a definition, an expression or the last entry."),
  RESET("", "Forget all definitions."),
  HELP("", "Show this list."),
  QUIT("", "Leave; so does Ctrl-D.");

  private final String argument;
  private final String purpose;

  Directive(String argument, String purpose) {
    this.argument = argument;
    this.purpose = purpose;
  }

  /** Throws a {@link Rejection} if there is no such command. */
  static Directive named(String word) {
    for (Directive directive : values()) {
      if (directive.toString().startsWith(word.equals(":?") ? ":h" : word)) {
        return directive;
      }
    }
    String hint = SpellingHint.among(word, spellings());
    throw new Rejection(
        "unknown command " + word + (hint.isEmpty() ? "; :help lists the commands" : hint), null);
  }

  static List<String> spellings() {
    return Stream.of(values()).map(Directive::toString).toList();
  }

  static List<String> help() {
    List<String> lines = new ArrayList<>();
    lines.add("Enter a definition or an expression. Tab completes a name; Ctrl-C stops a run.");
    for (Directive directive : values()) {
      lines.add(String.format("  %-22s%s", directive.usage(), directive.purpose));
    }
    lines.add(String.format("  %-22s%s", ":{ ... :}", "Take the lines between as one entry."));
    return lines;
  }

  private String usage() {
    return (this + " " + argument).strip();
  }

  void check(String given) {
    boolean fits = argument.startsWith("[") || argument.isEmpty() == given.isEmpty();
    if (!fits) {
      throw new Rejection("usage: " + usage(), null);
    }
  }

  @Override
  public String toString() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }
}
