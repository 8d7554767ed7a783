package org.tailcast.repl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** The work for an entry grows neither with the entries before it nor with its length squared. */
class ScalingTest {
  private static final int BATCH = 150;

  /** As in a REPL, entries can be cancelled, so they run on another thread than they compile on. */
  private static Session session(Language language) {
    return new Session(
        language,
        language.semantics().get(0),
        Settings.of(Tier.INTERPRETER).withLimits(RunLimits.NONE.withCancellation(() -> false)),
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        Environment.none());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tc | let f%d x = x + 1",
        "grift | (define (f%d x) (+ x 1))",
        "gcl | let f%d x = x + 1;;",
        "grady | f%1$d : Nat -> Nat f%1$d = \\(x : Nat) -> succ x;",
        "ldgv | val f%d (x : Int) = x + 1"
      })
  void aLateDefinitionAllocatesLikeAnEarlyOne(String language, String definition) {
    Session session = session(Languages.named(language));
    List<Long> bytes =
        LargeStack.call(
            () ->
                IntStream.range(0, 8)
                    .mapToObj(batch -> allocation(session, definition, batch))
                    .toList());
    assertTrue(bytes.get(7) < 1.5 * bytes.get(1), bytes::toString);
  }

  private static long allocation(Session session, String definition, int batch) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = batch * BATCH; i < (batch + 1) * BATCH; i++) {
      SourceFile entry = new SourceFile("entry", definition.formatted(i));
      assertTrue(session.run(session.compile(Compilation.standalone(entry))));
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "tc ! let xs = [ ! \")\", ']', # ] ! 0]",
        "tc ! let xs = ! 1 :: ! []",
        "tc ! let f x = match x with ! | 1 -> 2 ! | _ -> 0",
        "grift ! (begin ! #\\) ; ) ! 0)",
        "gcl ! let x = ! 1 + (* ) *) ! 0;;",
        "grady ! [ ! 1, -- ] ! 0];",
        "ldgv ! val x = ! 1 + ! 0"
      })
  void aLongEntryIsParsedAFewTimes(String name, String first, String middle, String last) {
    Language language = Languages.named(name);
    Session session = session(language);
    List<String> parsed = new ArrayList<>();
    Entries entries = new Entries(language, text -> parsed.add(text) && session.isUnfinished(text));
    String entry = first + "\n" + (middle + "\n").repeat(1000) + last;
    Lines lines = Lines.of(entry + "\n:quit");
    assertEquals(entry, entries.next(lines));
    assertTrue(parsed.size() < 50, () -> parsed.size() + " parses");
  }
}
