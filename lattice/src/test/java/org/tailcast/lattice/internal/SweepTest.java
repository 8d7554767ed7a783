package org.tailcast.lattice.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.w3c.dom.Document;

/** Running, summing up and merging, with made-up times. */
class SweepTest {
  private static final Fixture THREE =
      Fixture.grift("(define (f [a : Int] [b : Bool] [c : Char]) a)\n(f 1 #t #\\c)");
  private static final Runner UNEVEN =
      THREE.timed(text -> (text.contains("Bool") ? 2.5 : 1) * (text.contains("Char") ? 1 : 1.6));

  private static Answer printing(String text) {
    return Fixture.answer(0, text.getBytes(UTF_8), "");
  }

  private static String report(Sweep sweep) {
    return new Report(sweep).sections().toString();
  }

  private static Sweep part(int index, int count) {
    return THREE.sweep(new Shard(index, count), UNEVEN);
  }

  private static Sweep merge(Sweep... parts) {
    Merger merger = new Merger();
    for (int i = 0; i < parts.length; i++) {
      merger.add("p" + i, SweepJson.read("p" + i, SweepJson.write(parts[i])));
    }
    return merger.merge();
  }

  private static String refusal(Sweep... parts) {
    return assertThrows(SweepFailure.class, () -> merge(parts)).getMessage();
  }

  @Test
  void onlyTheTimersFigureIsIgnored() {
    Answer answer = printing("7ttime (sec): 0.120000\nUnit : ()\n");
    assertTrue(answer.agreesWith(printing("7ttime (sec): 13.500000\nUnit : ()\n")));
    assertFalse(answer.agreesWith(printing("8ttime (sec): 0.120000\nUnit : ()\n")));
    assertFalse(printing("time (sec): 1.0\n1").agreesWith(printing("time (sec): 1.0\n2")));
  }

  @Test
  void theSummaryIsAgainstTheUntypedProgram() {
    Summary summary = Summary.of(THREE.sweep(Shard.WHOLE, UNEVEN));
    assertEquals(2.5, summary.worstSlowdown(), 1e-9);
    assertEquals(1.6, summary.worstOverTyped(), 1e-9);
    assertEquals((1 + 1.6 + 2.5 + 4) / 4 / 1.6, summary.meanSlowdown(), 1e-9);
    assertEquals(
        List.of(0.5, 0.75, 1.0), summary.within().stream().map(Summary.Within::share).toList());
  }

  @Test
  void theCostlyAnnotationsAreFoundInASample() {
    Fixture wide =
        Fixture.grift("(define (f [b : Bool] [c : Char]" + " [x : Int]".repeat(60) + ") 1)");
    Runner noisy =
        wide.timed(
            text ->
                (text.contains("Bool") ? 3 : 1)
                    * (text.contains("Char") ? 1 : 2)
                    * (1 + Math.floorMod(text.hashCode(), 97) / 2000.0));
    List<Costs.Cost> costs = Summary.of(wide.sweep(Shard.WHOLE, noisy)).costs();
    assertEquals(
        List.of("a.grift:1:17 Bool true 3", "a.grift:1:28 Char false 2"),
        costs.stream()
            .map(
                cost ->
                    "%s %s %s %s"
                        .formatted(
                            cost.position(),
                            cost.type(),
                            cost.whenKept(),
                            Math.round(cost.factor())))
            .toList());
  }

  @Test
  void theLeastTimeIsKept() {
    Map<String, Integer> runs = new HashMap<>();
    Runner runner =
        THREE.timed(text -> List.of(3, 2, 4).get(runs.merge(text, 1, Integer::sum) - 1));
    Sweep sweep = THREE.with(new Options(50, 1, 3, 60)).sweep(Shard.WHOLE, runner);
    assertEquals(
        List.of(2.0), sweep.measurements().stream().map(Measurement::seconds).distinct().toList());
  }

  @Test
  void aWrongAnswerIsReportedThoughARepeatIsRightAndFaster() {
    String odd = THREE.texts().get(3);
    Map<String, Integer> runs = new HashMap<>();
    Runner runner =
        (text, timeout) ->
            (text.equals(odd) && runs.merge(text, 1, Integer::sum) == 2)
                ? new Runner.Run(9, printing("Int : 2\n"))
                : new Runner.Run(1, printing("Int : 1\n"));
    Sweep sweep = THREE.with(new Options(50, 1, 3, 60)).sweep(Shard.WHOLE, runner);
    assertTrue(report(sweep).contains("DIFFERENT ANSWERS: 1 of 8"), report(sweep));
    assertTrue(report(sweep).contains("[3, 33%, 0, Int : 2]"), report(sweep));
    assertEquals(1, Summary.of(sweep).worstSlowdown());
  }

  private static Sweep cuttingOff(int variant) {
    String slow = THREE.texts().get(variant);
    return THREE.sweep(
        Shard.WHOLE,
        (text, timeout) ->
            text.equals(slow) ? new Runner.Run(timeout, null) : new Runner.Run(30, printing("")));
  }

  @Test
  void aCutOffVariantIsWithinNoLimit() {
    Summary summary = Summary.of(merge(cuttingOff(2)));
    assertEquals(2, summary.worstSlowdown());
    assertEquals(7 / 8.0, summary.within().get(2).share());
    assertTrue(report(cuttingOff(2)).contains("lower bounds"));
    assertEquals(
        SweepFailure.Kind.TIME, assertThrows(SweepFailure.class, () -> cuttingOff(0)).kind());
  }

  @Test
  void aProgramThatFailsIsNotSwept() {
    Fixture failing = Fixture.grift("(quotient 1 (ann 0 Int))");
    assertEquals(1, assertThrows(ProgramFailure.class, failing::sweep).exitCode());
  }

  @Test
  void thePartsMergeToTheWhole() {
    assertEquals(5, part(2, 2).measurements().size());
    assertEquals(THREE.sweep(Shard.WHOLE, UNEVEN), merge(part(2, 2), part(1, 2)));
  }

  @Test
  void partsThatDoNotMakeOneSweepAreRefused() {
    assertEquals("2 parts are missing: 1/3, 3/3", refusal(part(2, 3)));
    assertEquals("p0 and p1 are both part 1/2", refusal(part(1, 2), part(1, 2)));
    assertTrue(refusal(part(1, 2), part(2, 3)).contains("different splits"));
    Sweep edited = Fixture.grift(THREE.text() + ";").sweep(new Shard(2, 2), UNEVEN);
    assertTrue(refusal(part(1, 2), edited).contains("different sweeps"));
  }

  @Test
  void aDamagedPartIsRefused() {
    String json = SweepJson.write(part(1, 2));
    for (String damaged :
        List.of(
            "",
            "[]",
            json.substring(0, json.length() / 2),
            json.replace("\"variant\": 3", "\"variant\": 4"),
            json.replace("\"seconds\": 1.6", "\"seconds\": 0"),
            json.replace("\"digest\"", "\"other\""),
            json.replace("\"plan\"", "\"other\""))) {
      assertThrows(SweepFailure.class, () -> SweepJson.read("part", damaged), damaged);
    }
  }

  @Test
  void usersTextStaysText() throws Exception {
    String program = "let s : \"<b>\" = \"<b>\"";
    Fixture fixture = new Fixture("<i>&.tc", program, Semantics.SET, Fixture.DEFAULTS);
    Sweep sweep = fixture.sweep(Shard.WHOLE, fixture.timed(text -> text.contains("?") ? 1 : 2));
    String page = HtmlPage.render(sweep);
    assertTrue(page.contains("<td>&lt;i&gt;&amp;.tc:1:9</td><td>&quot;&lt;b&gt;&quot;</td>"), page);
    assertFalse(page.contains("<i>"), page);
    Document image =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Plots.together(sweep).getBytes(UTF_8)));
    assertEquals(2, image.getElementsByTagName("circle").getLength());
  }

  @Test
  void progressIsABarOnlyOnATerminal() {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ByteArrayOutputStream drawn = new ByteArrayOutputStream();
    for (int done = 0; done <= 100; done++) {
      new Progress(new PrintStream(plain, true, UTF_8), false).show(done, 100);
      new Progress(new PrintStream(drawn, true, UTF_8), true).show(done, 100);
    }
    assertEquals(11, plain.toString(UTF_8).lines().count());
    assertFalse(drawn.toString(UTF_8).contains("\n"));
    assertTrue(drawn.toString(UTF_8).endsWith("###] 100 of 100 runs"));
  }
}
