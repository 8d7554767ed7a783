package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tailcast.cli.Result.tailcast;

import java.io.File;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;

/** What makes a short run quick must not change what it does. */
class StartUpTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run ../examples/pay.grift",
        "run --semantics tdos-lazy ../examples/semantics.grift --tier jvm",
        "run ../examples/pay.grift --semantics set",
        "run ../examples/pay.grift --language tc",
        "run src/main/rehearsal/a.ldgv --eval pick",
        "run src/main/rehearsal/a.ldgv --eval \"quoted\"",
        "run src/main/rehearsal/a.ldgv --eval run",
        "run ../examples/pay.grift --eval 1",
        "run @pom.xml",
        "run check",
        "run a=b.grift"
      })
  void aPlainRunIsReadAsPicocliReadsIt(String commandLine) {
    String[] plain = commandLine.split(" ");
    String[] unusual = (commandLine + " --files=real").split(" ");
    assertNotNull(PlainRun.parse(plain));
    assertNull(PlainRun.parse(unusual));
    assertEquals(tailcast(unusual), tailcast(plain));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "run a.tc b.tc",
        "run a.tc --tier",
        "run a.tc --tier JVM",
        "run a.tc --tier=jvm",
        "run a.tc --tier jvm --tier jvm",
        "run a.tc --eval --stats",
        "run a.tc --help",
        "run --tier jvm",
        "check a.tc"
      })
  void anythingElseIsLeftToPicocli(String commandLine) {
    assertNull(PlainRun.parse(commandLine.split(" ")));
  }

  @Test
  void theRehearsalRunsEveryLanguage() {
    Set<Language> missing = new HashSet<>(Languages.all());
    missing.remove(Languages.named("grady-core"));
    for (File program : new File("src/main/rehearsal").listFiles()) {
      Result result = tailcast("run", program.toString());
      assertFalse(result.out().isEmpty(), result.err());
      missing.remove(Languages.ofFile(program.getName()));
    }
    assertEquals(Set.of(), missing);
  }
}
