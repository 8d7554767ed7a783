package org.tailcast.debugger.internal.terminal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.LoadedSourcesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.protocol.View;

/** The user's breakpoints, by number. The protocol sets them a group at a time. */
final class BreakpointList {
  private static final Pattern FORM = Pattern.compile("(.*?)(?:(?:^|\\s+)if\\s+(.+))?");
  private static final Pattern LINE = Pattern.compile("(?:(.+):)?(\\d{1,9})");

  /** A request that sets breakpoints, and the source that it is for, if any. */
  private record Group(String request, @Nullable String file) {}

  private static final class Entry {
    final Group group;
    final Map<String, Object> wanted;
    final String condition;
    Breakpoint placed = new Breakpoint();

    Entry(Group group, String key, Object place, String condition) {
      this.group = group;
      this.condition = condition;
      wanted = Map.of(key, place, "condition", condition);
    }

    @Override
    public String toString() {
      return placed.getSource().getName()
          + ":"
          + placed.getLine()
          + (condition.isEmpty() ? "" : " if " + condition);
    }
  }

  private final Remote remote;
  private final Map<Integer, Entry> entries = new TreeMap<>();
  private int lastNumber;

  BreakpointList(Remote remote) {
    this.remote = remote;
  }

  /** Returns what to tell the user. */
  String add(String text, View.Place here) {
    Matcher form = FORM.matcher(text);
    String place =
        (!form.matches() || form.group(1).isEmpty())
            ? Integer.toString(here.line())
            : form.group(1);
    Entry entry =
        entry(
            place,
            form.matches() ? Objects.requireNonNullElse(form.group(2), "") : "",
            here.file());
    entries.put(lastNumber + 1, entry);
    send(entry.group);
    if (!entry.placed.isVerified()) {
      entries.remove(lastNumber + 1);
      throw new DebugError(entry.placed.getMessage());
    }
    return "Breakpoint " + ++lastNumber + " at " + entry;
  }

  private Entry entry(String place, String condition, String currentFile) {
    Matcher line = LINE.matcher(place);
    if (line.matches()) {
      return new Entry(
          new Group("setBreakpoints", path(Objects.requireNonNullElse(line.group(1), currentFile))),
          "line",
          Integer.parseInt(line.group(2)),
          condition);
    }
    return place.matches(".+@\\d+")
        ? new Entry(
            new Group("setInstructionBreakpoints", null), "instructionReference", place, condition)
        : new Entry(new Group("setFunctionBreakpoints", null), "name", place, condition);
  }

  /** However a file is spelled, its breakpoints must be one group. */
  private String path(String spelled) {
    String ending = "/" + spelled.replaceFirst("^(\\.{0,2}/)+", "");
    return Arrays.stream(
            remote.request("loadedSources", Map.of(), LoadedSourcesResponse.class).getSources())
        .map(source -> source.getPath())
        .filter(path -> ("/" + path).endsWith(ending) || path.equals(spelled))
        .findFirst()
        .orElse(spelled);
  }

  private void send(Group group) {
    List<Entry> members =
        entries.values().stream().filter(entry -> entry.group.equals(group)).toList();
    Map<String, Object> arguments = new HashMap<>();
    arguments.put("breakpoints", members.stream().map(entry -> entry.wanted).toList());
    if (group.file() != null) {
      arguments.put("source", Map.of("path", group.file()));
    }
    Breakpoint[] placed =
        remote.request(group.request(), arguments, SetBreakpointsResponse.class).getBreakpoints();
    for (int i = 0; i < placed.length; i++) {
      members.get(i).placed = placed[i];
    }
  }

  void remove(int number) {
    Entry entry = entries.remove(number);
    if (entry == null) {
      throw new DebugError("there is no breakpoint " + number);
    }
    send(entry.group);
  }

  void clear() {
    List.copyOf(entries.keySet()).forEach(this::remove);
  }

  /** The numbers of those that the protocol knows by these ids. */
  String numbers(Integer[] ids) {
    return entries.entrySet().stream()
        .filter(entry -> List.of(ids).contains(entry.getValue().placed.getId()))
        .map(entry -> entry.getKey().toString())
        .collect(Collectors.joining(", "));
  }

  List<String> describe() {
    return entries.entrySet().stream()
        .map(entry -> entry.getKey() + "  " + entry.getValue())
        .toList();
  }
}
