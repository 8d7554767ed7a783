package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tailcast.compiler.internal.frontend.service.Language;

/** {@code check --json}. */
class CheckJsonTest {
  private static Result check(String language, String text) {
    return Result.withInput(text, "check", "-", "--json", "--language", language);
  }

  private static JsonArray rows(Result result) {
    return JsonParser.parseString(result.out()).getAsJsonArray();
  }

  @Test
  void anErrorHasItsWholeRange() {
    assertEquals(
        new Result(
            3,
            "[{\"file\": \"<stdin>\", \"line\": 2, \"column\": 2, \"end\": {\"line\": 2, \"column\": 5}, \"severity\": \"error\", \"message\": \"unbound name zzz\", \"notes\": []}]\n",
            ""),
        check("gcl", "1;;\n zzz"));
  }

  @ParameterizedTest
  @MethodSource("org.tailcast.compiler.internal.frontend.service.Languages#all")
  void everyLanguageReportsWhatTheTextDoes(Language language) {
    Result text = Result.withInput("\n“)", "check", "-", "--language", language.toString());
    Result result = check(language.toString(), "\n“)");
    JsonObject row = rows(result).get(0).getAsJsonObject();
    assertEquals(3, result.exitCode());
    assertEquals(
        text.err().lines().findFirst().orElseThrow(),
        "<stdin>:2:" + row.get("column") + ": " + row.get("message").getAsString());
    assertEquals(text.err().contains("\nnote: "), !row.getAsJsonArray("notes").isEmpty());
  }

  @Test
  void everyErrorIsListed() {
    assertEquals(2, rows(check("tc", "let a : Int = true\nlet b : Bool = 1")).size());
  }

  @Test
  void aWarningIsNoFailure() {
    Result result = check("tc", "let f (n : Int) = match n with | _ -> 1 | 2 -> 2");
    assertEquals(0, result.exitCode());
    assertEquals("warning", rows(result).get(0).getAsJsonObject().get("severity").getAsString());
    assertEquals(new Result(0, "[]\n", ""), check("tc", "let main = 1"));
  }

  @Test
  void damagedBytecodeHasNoPosition(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.gbc"), "junk");
    JsonObject row =
        rows(Result.tailcast("check", "--json", file.toString())).get(0).getAsJsonObject();
    assertEquals(file.toString(), row.get("file").getAsString());
    assertTrue(row.get("line").isJsonNull() && row.get("end").isJsonNull());
  }
}
