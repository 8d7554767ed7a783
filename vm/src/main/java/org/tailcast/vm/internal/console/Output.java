package org.tailcast.vm.internal.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.tailcast.vm.internal.diagnostics.RunError;

/** Writes numbers as C's {@code printf} does. Buffering is up to the stream. */
final class Output {
  private static final int DEFAULT_DECIMALS = 6;

  /** No double has a digit other than 0 further from the point. */
  private static final int EXACT_DECIMALS = 1074;

  private final OutputStream stream;

  Output(OutputStream stream) {
    this.stream = stream;
  }

  void print(String text) {
    try {
      stream.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void printByte(int value) {
    try {
      stream.write(value);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Rounds the exact binary value, ties to even, where Java's {@code %f} rounds its decimal. */
  void printFloat(double value, long precision) {
    if (!Double.isFinite(value)) {
      print(Double.isNaN(value) ? "-nan" : value > 0 ? "inf" : "-inf");
      return;
    }
    long decimals = precision < 0 ? DEFAULT_DECIMALS : precision;
    int exact = (int) Math.min(decimals, EXACT_DECIMALS);
    if (Math.copySign(1, value) < 0) {
      printByte('-');
    }
    print(Decimals.fixed(Math.abs(value), exact));
    for (long written = exact; written < decimals; written++) {
      printByte('0');
    }
  }

  void flush() {
    try {
      stream.flush();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static RunError unwritable(IOException cause) {
    return new RunError("cannot write the output: " + cause.getMessage());
  }
}
