package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code run --profile}, on programs whose counts can be worked out by hand. */
class ProfileTest {
  private static final List<String> COUNTS = List.of("checks", "wrappers", "uses", "compositions");

  @TempDir private Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static JsonObject report(String file, String... options) {
    String[] arguments =
        Stream.concat(Stream.of("run", file, "--profile", "--json"), Stream.of(options))
            .toArray(String[]::new);
    String errors = tailcast(arguments).err();
    return JsonParser.parseString(errors.substring(errors.indexOf("{\""))).getAsJsonObject();
  }

  private static List<JsonObject> sites(JsonObject report) {
    return report.getAsJsonArray("sites").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static JsonObject site(JsonObject report, String label) {
    return sites(report).stream()
        .filter(
            site ->
                !site.get("label").isJsonNull() && site.get("label").getAsString().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static List<Integer> counts(JsonObject site) {
    return COUNTS.stream().map(key -> site.get(key).getAsInt()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lazy-d", "lazy-ud", "eager-d", "eager-ud", "tdos-lazy", "tdos-eager"})
  void usesAreChargedToTheCastThatMadeTheWrapper(String semantics) throws IOException {
    String program =
        """
        (define f : (Int -> Int) (ann (lambda ([x : Dyn]) : Dyn x) (Int -> Int) "function"))
        (define v : (Vect Int) (ann (vector 3 (ann 1 Dyn)) (Vect Int) "vector"))
        (repeat (i 0 7) (sum : Int 0)
          (begin (vector-set! v 0 (f i)) (+ sum (vector-ref v 0))))
        """;
    JsonObject report = report(file("a.grift", program), "--semantics", semantics);
    assertEquals(List.of(1, 1, 7, 0), counts(site(report, "function")));
    assertEquals(List.of(1, 1, 14, 0), counts(site(report, "vector")));
    assertEquals(site(report, "vector"), sites(report).get(0));
    assertEquals(2, site(report, "vector").get("line").getAsInt());
  }

  @Test
  void aWrapperThatAPendingCastMakesIsChargedToIt() throws IOException {
    String program =
        """
        (define (make) : (Dyn -> Dyn) (begin (ann 0 Dyn "other") (lambda ([x : Dyn]) x)))
        (define (get) : (Int -> Int) (ann (make) (Int -> Int) "tail"))
        (repeat (i 0 5) (sum : Int 0) (+ sum ((get) i)))
        """;
    JsonObject report = report(file("a.grift", program));
    assertEquals(List.of(5, 5, 5, 0), counts(site(report, "tail")));
    assertEquals(List.of(5, 0, 0, 0), counts(site(report, "other")));
  }

  @Test
  void nestedTailCastsEachCountAndTheOutermostComposes() throws IOException {
    String program =
        """
        (define (loop [n : Int]) : Int
          (if (= n 0) 0 (ann (ann (loop (- n 1)) Dyn "in") Int "out")))
        (define (other [n : Int]) : Dyn
          (if (= n 0) (ann 0 Dyn) (ann (ann (other (- n 1)) Int "first") Dyn "second")))
        (other (+ 10 (loop 4)))
        """;
    String file = file("a.grift", program);
    JsonObject report = report(file);
    assertEquals(List.of(4, 0, 0, 0), counts(site(report, "in")));
    assertEquals(List.of(10, 0, 0, 0), counts(site(report, "first")));
    assertEquals(List.of(10, 0, 0, 9), counts(site(report, "second")));
    assertEquals(report, report(file, "--tier", "jvm"));
    assertEquals(report, report(file, "--without", "fuse-instructions"));
  }

  @Test
  void aCastThatTheOptimiserRemovesIsMarked() throws IOException {
    String program =
        """
        (define (twice x) (+ (ann x Int "needless") 1))
        (ann (if (= (twice 1) 2) (ann #t Dyn) (ann 1 Dyn)) Int "fails")
        """;
    String file = file("a.grift", program);
    JsonObject report = report(file);
    assertTrue(site(report, "needless").get("optimisedAway").getAsBoolean());
    assertFalse(site(report, "fails").get("optimisedAway").getAsBoolean());
    Result result = tailcast("run", file, "--profile");
    assertEquals(4, result.exitCode());
    assertTrue(result.err().contains("a.grift:1:22 *"), result.err());
  }

  @Test
  void inEveryLanguageTheOutputIsTheSameAndEachCompositionHasASite() {
    for (File program : new File("src/main/rehearsal").listFiles()) {
      assertAccountedFor(program.toString());
    }
    assertAccountedFor("../examples/grady/streams.gry");
    assertAccountedFor("../examples/tc/shapes.tc");
  }

  private static void assertAccountedFor(String file) {
    assertEquals(tailcast("run", file).out(), tailcast("run", file, "--profile").out(), file);
    JsonObject report = report(file, "--stats");
    assertEquals(report.get("castsApplied").getAsInt() == 0, sites(report).isEmpty(), file);
    assertEquals(
        report.get("compositions").getAsInt(),
        sites(report).stream().mapToInt(site -> site.get("compositions").getAsInt()).sum(),
        file);
  }

  @Test
  void aLabelStaysText() throws IOException {
    String file = file("a.grift", "(ann 1 Dyn \"a\\\"\u001b[2J\")");
    assertEquals(List.of(1, 0, 0, 0), counts(site(report(file), "a\"\u001b[2J")));
    assertFalse(tailcast("run", file, "--profile").err().contains("\u001b"));
  }

  @Test
  void aProgramWithoutCastsSaysSo() throws IOException {
    assertEquals(
        new Result(0, "Int : 3\n", "no casts were reached\n"),
        tailcast("run", file("a.grift", "(+ 1 2)"), "--profile"));
  }
}
