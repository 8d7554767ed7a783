package org.tailcast.cli;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import org.tailcast.compiler.internal.frontend.Diagnostic;

/** Lays out the reports that are JSON: a line for each element of an array. */
final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .create();

  private Json() {}

  static String write(JsonElement report) {
    return layOut(report) + "\n";
  }

  private static String layOut(JsonElement element) {
    if (element instanceof JsonArray rows) {
      return rows.asList().stream().map(Json::line).collect(Collectors.joining(",\n ", "[", "]"));
    }
    if (element instanceof JsonObject object) {
      return object.entrySet().stream()
          .map(member -> GSON.toJson(member.getKey()) + ": " + layOut(member.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return line(element);
  }

  /** What a terminal would act on is spelled out, with escapes that JSON has too. */
  private static String line(JsonElement element) {
    return Diagnostic.printable(GSON.toJson(element));
  }
}
