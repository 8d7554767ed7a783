package org.tailcast.debugger.internal.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tailcast.debugger.internal.DebugError;

/** The commands of the terminal client. */
enum Verb {
  BREAK("b", "PLACE [if EXPR]", "Stop at LINE, FILE:LINE, FUNCTION or FUNCTION@INDEX."),
  DELETE("d", "[N]", "Remove a breakpoint, or all of them."),
  RUN("r", "", "Go to the start, and continue."),
  CONTINUE("c", "[N]", "Run to a breakpoint, a failure or the end."),
  STEP("s", "[N]", "Go to the next line, into calls."),
  NEXT("n", "[N]", "Go to the next line, over calls."),
  FINISH("fin", "[N]", "Run until this frame returns."),
  STEPI("si", "[N]", "Run one instruction."),
  NEXTI("ni", "[N]", "Run one instruction, or a whole call."),
  REVERSE_CONTINUE("rc", "[N]", "Go back to a breakpoint or the start."),
  REVERSE_STEP("rs", "[N]", "Go back a line, into calls."),
  REVERSE_NEXT("rn", "[N]", "Go back a line, over calls."),
  REVERSE_FINISH("rf", "[N]", "Go back to the call that made this frame."),
  REVERSE_STEPI("rsi", "[N]", "Go back one instruction."),
  REVERSE_NEXTI("rni", "[N]", "Go back one instruction, or a whole call."),
  ORIGIN("", "", "Go back to the blamed cast, or to the uncaught raise."),
  GOTO("", "TIME", "Go to the state after so many instructions."),
  BACKTRACE("bt", "[N]", "Show N calls that wait, from the chosen frame outwards."),
  FRAME("f", "[N]", "Choose a frame, or say where it is."),
  UP("", "[N]", "Choose the caller."),
  DOWN("", "[N]", "Choose the callee."),
  PRINT("p", "EXPR", "Evaluate an expression in the frame."),
  LIST("l", "[LINE]", "Show the source."),
  DISASSEMBLE("", "", "Show the bytecode of the frame's function."),
  OPERANDS("", "", "Show the operand stack."),
  ENVIRONMENT("", "", "Show the environment."),
  DUMP("", "[LEVEL]", "Show a page of the dump, with its pending casts."),
  STACKS("", "", "Show all three."),
  INFO("i", "WHAT", "Show locals, globals or breakpoints."),
  HELP("h", "", "Show this list. An empty line repeats a motion."),
  QUIT("q", "", "Leave. A program that was attached to runs on.");

  private static final Map<String, String> SYNONYMS =
      Map.of("where", "backtrace", "detach", "quit", "exit", "quit");

  private final String abbreviation;
  private final String operands;
  private final String meaning;

  Verb(String abbreviation, String operands, String meaning) {
    this.abbreviation = abbreviation;
    this.operands = operands;
    this.meaning = meaning;
  }

  static List<String> spellings() {
    return Arrays.stream(values()).map(Verb::toString).toList();
  }

  /** By its name, its abbreviation, or a start that no other name has. */
  static Verb named(String typed) {
    String word = SYNONYMS.getOrDefault(typed, typed);
    List<Verb> started = new ArrayList<>();
    for (Verb verb : values()) {
      if (word.equals(verb.toString()) || word.equals(verb.abbreviation)) {
        return verb;
      }
      if (verb.toString().startsWith(word)) {
        started.add(verb);
      }
    }
    if (started.size() != 1) {
      throw new DebugError(
          started.isEmpty()
              ? "unknown command " + word + "; try help"
              : word + " may be any of " + started);
    }
    return started.get(0);
  }

  boolean isMotion() {
    return compareTo(CONTINUE) >= 0 && compareTo(REVERSE_NEXTI) <= 0;
  }

  String help() {
    return String.format("  %-24s %-4s %s", this + " " + operands, abbreviation, meaning);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
