package org.tailcast.vm.internal.interpreter;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  /** Past the limit nothing fails, but the interpreter is many times slower. */
  @Test
  void everyMethodIsSmallEnoughForHotSpotToCompile() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-c", "-p", Evaluator.class.getResource("Evaluator.class").toString());
    int largestOffset =
        Pattern.compile("(?m)^ *(\\d+): [a-z]")
            .matcher(listing.toString())
            .results()
            .mapToInt(offset -> Integer.parseInt(offset.group(1)))
            .max()
            .orElseThrow();
    assertTrue(largestOffset < 8000, "a method has " + largestOffset + " bytes");
  }
}
