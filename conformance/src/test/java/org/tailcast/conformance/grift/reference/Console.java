package org.tailcast.conformance.grift.reference;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The world outside a program: its input, its output and its timer. */
final class Console {
  private static final Pattern INT = Pattern.compile("\\s*([+-]?\\d+)");
  private static final Pattern BOOL = Pattern.compile("\\s*(#[tf])");
  private static final Pattern FLOAT =
      Pattern.compile(
          "(?i)\\s*([+-]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?|infinity|inf|nan))");

  private final String input;
  private final StringBuilder output = new StringBuilder();
  private int offset;
  private boolean timerStarted;
  private boolean timerStopped;

  Console(String input) {
    this.input = input;
  }

  String output() {
    return output.toString();
  }

  void print(String text) {
    output.append(text);
  }

  /** As with scanf, a number beyond 64 bits saturates. */
  long readInt() {
    return new BigInteger(scan(INT))
        .min(BigInteger.valueOf(Long.MAX_VALUE))
        .max(BigInteger.valueOf(Long.MIN_VALUE))
        .longValue();
  }

  double readFloat() {
    return Double.parseDouble(
        scan(FLOAT).replaceFirst("(?i)inf.*", "Infinity").replaceFirst("(?i)nan", "NaN"));
  }

  boolean readBool() {
    return "#t".equals(scan(BOOL));
  }

  long readChar() {
    return offset < input.length() ? input.charAt(offset++) : -1;
  }

  private String scan(Pattern pattern) {
    Matcher matcher = pattern.matcher(input).region(offset, input.length());
    if (!matcher.lookingAt()) {
      throw Stop.error("unreadable input");
    }
    offset = matcher.end();
    return matcher.group(1);
  }

  void startTimer() {
    timerStarted = true;
  }

  void stopTimer() {
    timerStopped = true;
  }

  /** No time ever passes, so that a run can be repeated exactly. */
  void reportTimer() {
    if (!timerStarted || !timerStopped) {
      throw Stop.error("timer not started and stopped");
    }
    print("time (sec): 0.000000\n");
  }
}
