package org.tailcast.debugger.internal.terminal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.protocol.View;
import org.tailcast.debugger.internal.values.Printer;

/** Writes the parts of a {@link View}. */
record Displays(Remote remote, Screen screen) {
  static final int PAGE = 20;
  private static final int LISTED_LINES = 10;

  void position(View view, boolean withInstruction) {
    View.Place place = view.place();
    View.Frame frame = view.frame();
    screen.line(
        (frame.level() == 0 ? "" : "#" + frame.level() + " ")
            + frame.name()
            + (place == null
                ? ""
                : " at " + place.file() + ":" + place.line() + ":" + place.column())
            + ", time "
            + view.time()
            + (frame.tailCalls() == null ? "" : " (" + frame.tailCalls() + ")")
            + cast(frame.cast()));
    if (place != null) {
      sourceLine(place, place.line(), false);
    }
    if (withInstruction) {
      view.code().stream().filter(View.Code::isNext).forEach(this::instruction);
    }
  }

  /** Returns the line after the last that it has shown. */
  int source(View.Place place, int first) {
    int count = remote.lines(place.source()).size();
    if (first > count) {
      throw new DebugError(place.file() + " has " + count + " lines");
    }
    int start = Math.max(1, first);
    for (int line = start; line < start + LISTED_LINES; line++) {
      sourceLine(place, line, line == place.line());
    }
    return start + LISTED_LINES;
  }

  static int firstAround(int line) {
    return line - LISTED_LINES / 2;
  }

  private void sourceLine(View.Place place, int line, boolean isMarked) {
    List<String> lines = remote.lines(place.source());
    if (line <= lines.size()) {
      screen.line(
          String.format(
                  "%s%4d  %s", isMarked ? "=>" : "  ", line, Printer.shortened(lines.get(line - 1)))
              .stripTrailing());
    }
  }

  void instruction(View.Code code) {
    screen.line(
        String.format(
            "%s%4s  %s%s",
            code.isNext() ? "=>" : "  ", "@" + code.index(), code.text(), cast(code.cast())));
  }

  void rows(String title, List<View.Row> rows) {
    screen.line(title + (rows.isEmpty() ? ": none" : ":"));
    rows.forEach(row -> screen.line("  " + row.name() + " = " + row.value() + cast(row.cast())));
  }

  void dump(View view) {
    screen.line("dump, from the top:");
    for (View.Frame frame : view.dump()) {
      screen.line(
          "  #"
              + frame.level()
              + " "
              + frame.name()
              + " returns to "
              + frame.returnsTo()
              + cast(frame.cast()));
    }
    int next =
        view.dump().isEmpty()
            ? Integer.MAX_VALUE
            : view.dump().get(view.dump().size() - 1).level() + 1;
    if (next <= view.depth()) {
      screen.line("  " + (view.depth() + 1 - next) + " more: dump " + next);
    }
  }

  void backtrace(int first, int count) {
    JsonObject trace = remote.request("stackTrace", Map.of("startFrame", first, "levels", count));
    int level = first;
    for (JsonElement element : trace.getAsJsonArray("stackFrames")) {
      JsonObject frame = element.getAsJsonObject();
      String place =
          frame.get("source") instanceof JsonObject source
              ? " at " + source.get("name").getAsString() + ":" + frame.get("line")
              : "";
      screen.line("#" + level++ + " " + frame.get("name").getAsString() + place);
    }
    int more = trace.get("totalFrames").getAsInt() - level;
    if (more > 0) {
      screen.line(more + " more: frame " + level + ", then backtrace");
    }
  }

  private static String cast(@Nullable String cast) {
    return cast == null ? "" : " ⟨" + cast + "⟩";
  }
}
