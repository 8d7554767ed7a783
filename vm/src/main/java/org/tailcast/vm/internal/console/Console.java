package org.tailcast.vm.internal.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Characters;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Text;

/** Performs the input, output, timer and system instructions, for both tiers. */
public final class Console {
  private final Output output;
  private final Input input;
  private final Environment environment;
  private @Nullable Long started;
  private @Nullable Long stopped;
  private @Nullable LongSupplier clock;

  public Console(InputStream in, OutputStream out, Environment environment) {
    output = new Output(out);
    input = new Input(in, output);
    this.environment = environment;
  }

  /**
   * Operands and result are as an operand stack holds them. Those that the opcode lacks mean
   * nothing.
   */
  public long perform(Opcode opcode, long first, long second) {
    switch (opcode) {
      case READ_INT -> {
        return input.readInt();
      }
      case READ_FLOAT -> {
        return Double.doubleToRawLongBits(input.readFloat());
      }
      case READ_BOOL -> {
        return input.readBool() ? 1 : 0;
      }
      case READ_BYTE -> {
        return input.readByte();
      }
      case TIMER_READ -> {
        return Double.doubleToRawLongBits(seconds());
      }
      case PRINT_INT -> print(Long.toString(first));
      case PRINT_FLOAT -> output.printFloat(Double.longBitsToDouble(first), second);
      case PRINT_BYTE -> output.printByte((int) first);
      case PRINT_CHAR -> print(Characters.literal(first));
      case TIMER_START -> started = now();
      case TIMER_STOP -> stopped = now();
      default -> throw new IllegalArgumentException("not a console instruction: " + opcode);
    }
    return 0;
  }

  public void print(String text) {
    output.print(text);
  }

  public void printString(Object value) {
    if (!(value instanceof Text)) {
      throw Notation.expected("a string", value);
    }
    print(value.toString());
  }

  public Object readLine() {
    String line = input.readLine();
    return line == null ? Atoms.END_OF_FILE : new Text(line);
  }

  public Object system(Object request, Object operand) {
    return new SystemCalls(this, input, environment).perform(request, operand);
  }

  public void flush() {
    output.flush();
  }

  /** Gives the timer other nanoseconds than the system's, so that a run can be replayed. */
  public void useClock(LongSupplier nanoseconds) {
    clock = nanoseconds;
  }

  /** Returns what puts the timer, and the input that has been read ahead, back as they are now. */
  public Runnable mark() {
    Long startedThen = started;
    Long stoppedThen = stopped;
    byte[] unread = input.unread();
    return () -> {
      started = startedThen;
      stopped = stoppedThen;
      input.setUnread(unread);
    };
  }

  long now() {
    return clock == null ? System.nanoTime() : clock.getAsLong();
  }

  private double seconds() {
    if (started == null || stopped == null) {
      throw new RunError("the timer has not been " + (started == null ? "started" : "stopped"));
    }
    return (stopped - started) / 1e9;
  }
}
