package org.tailcast.debugger.internal.terminal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.protocol.View;

/** Reads commands in the manner of gdb, and carries them out. */
public final class TerminalClient {
  private final Remote remote;
  private final Screen screen;
  private final Displays displays;
  private final BreakpointList breakpoints;
  private int level;

  /** Where a further {@code list} goes on, or 0. */
  private int nextListed;

  private String repeated = "";

  public TerminalClient(Link link, Screen screen) {
    this.screen = screen;
    remote = new Remote(link, screen);
    displays = new Displays(remote, screen);
    breakpoints = new BreakpointList(remote);
  }

  /** Throws a {@link DebugError} if it cannot attach. */
  public void run(String token, Prompt prompt) {
    StoppedEventArguments first;
    try {
      first = remote.attach(token);
    } catch (Link.Closed | JsonParseException refused) {
      throw new DebugError("the other end has closed the connection");
    }
    prompt.onInterrupt(remote::interrupt);
    try {
      report(first, false);
      String line = prompt.read();
      while (line != null && obey(line.isBlank() ? repeated : line.strip())) {
        line = prompt.read();
      }
    } catch (Link.Closed gone) {
      screen.line("The program has gone.");
    }
  }

  /** Returns whether to go on. */
  private boolean obey(String line) {
    if (line.isEmpty()) {
      return true;
    }
    String[] words = line.split("\\s+", 2);
    try {
      Verb verb = Verb.named(words[0]);
      repeated = verb.isMotion() ? line : verb == Verb.LIST ? verb.toString() : "";
      perform(verb, words.length > 1 ? words[1] : "");
      return verb != Verb.QUIT;
    } catch (DebugError refused) {
      screen.line("error: " + refused.getMessage());
      return true;
    }
  }

  private void perform(Verb verb, String rest) {
    switch (verb) {
      case BREAK -> screen.line(breakpoints.add(rest, place()));
      case DELETE -> {
        if (rest.isEmpty()) {
          breakpoints.clear();
        } else {
          breakpoints.remove(number(rest, 0));
        }
      }
      case RUN -> report(remote.move("run"), false);
      case ORIGIN -> report(remote.move("origin"), true);
      case GOTO -> {
        if (!rest.matches("\\d{1,18}")) {
          throw new DebugError("goto needs a time, which is a number");
        }
        report(remote.move("goto " + rest), true);
      }
      case BACKTRACE -> displays.backtrace(level, number(rest, Displays.PAGE));
      case FRAME -> choose(number(rest, level));
      case UP -> choose(level + number(rest, 1));
      case DOWN -> choose(level - number(rest, 1));
      case PRINT ->
          screen.line(
              remote
                  .request("evaluate", Map.of("expression", rest, "frameId", level + 1))
                  .get("result")
                  .getAsString());
      case LIST -> {
        View.Place place = place();
        nextListed =
            displays.source(
                place,
                (rest.isEmpty() && nextListed > 0)
                    ? nextListed
                    : Displays.firstAround(number(rest, place.line())));
      }
      case DISASSEMBLE -> view().code().forEach(displays::instruction);
      case OPERANDS -> displays.rows("operands, from the top", view().operands());
      case ENVIRONMENT -> displays.rows("environment", view().environment());
      case DUMP -> displays.dump(remote.view(level, number(rest, 0), Displays.PAGE));
      case STACKS ->
          List.of(Verb.OPERANDS, Verb.ENVIRONMENT, Verb.DUMP).forEach(each -> perform(each, ""));
      case INFO -> info(rest);
      case HELP -> Arrays.stream(Verb.values()).map(Verb::help).forEach(screen::line);
      case QUIT -> {}
      default -> move(verb, number(rest, 1));
    }
  }

  private void move(Verb motion, int times) {
    StoppedEventArguments stop = remote.move(motion.toString());
    String usual = motion.toString().endsWith("continue") ? "breakpoint" : "step";
    for (int done = 1; done < times && stop.getReason().equals(usual); done++) {
      stop = remote.move(motion.toString());
    }
    report(stop, motion.toString().endsWith("i"));
  }

  private void report(StoppedEventArguments stop, boolean withInstruction) {
    level = 0;
    nextListed = 0;
    View view = view();
    if (stop.getHitBreakpointIds() != null) {
      screen.line("Breakpoint " + breakpoints.numbers(stop.getHitBreakpointIds()));
    }
    switch (stop.getReason()) {
      case "exception" -> {
        JsonObject failure = remote.request("exceptionInfo", Map.of());
        boolean isUncaught = failure.get("exceptionId").getAsString().equals("uncaught");
        screen.line(
            failure.getAsJsonObject("details").get("stackTrace").getAsString().stripTrailing());
        screen.line(
            "Stopped before the instruction that fails."
                + (view.blamed() == null ? "" : " origin goes back to the blamed cast.")
                + (isUncaught ? " origin goes to the raise." : ""));
      }
      case "end" -> screen.line("The program has ended. You can still go back.");
      case "entry" -> screen.line("At the start of the program.");
      default -> {
        if (stop.getDescription() != null) {
          screen.line(stop.getDescription());
        }
      }
    }
    while (stop.getReason().equals("exception") && isInLibrary(view) && level < view.depth()) {
      level++;
      view = view();
    }
    if (!stop.getReason().equals("end")) {
      displays.position(view, withInstruction || stop.getReason().equals("exception"));
    }
  }

  private static boolean isInLibrary(View view) {
    View.Place place = view.place();
    return place != null && place.isLibrary();
  }

  private void choose(int wanted) {
    displays.position(remote.view(wanted, 0, 1), false);
    level = wanted;
    nextListed = 0;
  }

  private void info(String what) {
    if (!what.isEmpty() && "locals".startsWith(what)) {
      displays.rows(
          "locals",
          view().environment().stream().filter(row -> !row.name().startsWith("%")).toList());
    } else if (!what.isEmpty() && "globals".startsWith(what)) {
      displays.rows("globals", view().globals());
    } else if (!what.isEmpty() && "breakpoints".startsWith(what)) {
      List<String> all = breakpoints.describe();
      (all.isEmpty() ? List.of("There are no breakpoints.") : all).forEach(screen::line);
    } else {
      throw new DebugError("info shows locals, globals or breakpoints");
    }
  }

  private View view() {
    return remote.view(level, 0, 1);
  }

  /** An apply frame and an update frame have no source, but the top frame is neither. */
  private View.Place place() {
    View.Place place = view().place();
    return place != null ? place : Objects.requireNonNull(remote.view(0, 0, 1).place());
  }

  private static int number(String text, int usual) {
    if (!text.matches("\\d{0,9}")) {
      throw new DebugError("expected a number, not " + text);
    }
    return text.isEmpty() ? usual : Integer.parseInt(text);
  }
}
