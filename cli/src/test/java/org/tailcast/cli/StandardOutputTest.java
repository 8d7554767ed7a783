package org.tailcast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands whose stdout takes nothing. */
class StandardOutputTest {
  private static Result writingTo(OutputStream stream, String... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream out = new StandardOutput(new BufferedOutputStream(stream));
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
    return new Result(Commands.execute(arguments, terminal), "", err.toString(UTF_8));
  }

  private static Result withoutReader(String... arguments) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      return writingTo(Channels.newOutputStream(sink), arguments);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpreter", "jvm"})
  void anEndlessPrinterStopsQuietly(String tier, @TempDir Path folder) throws IOException {
    Path program = folder.resolve("a.grift");
    Files.writeString(program, "(define (spin) : Unit (begin (print-int 1) (spin))) (spin)");
    assertEquals(new Result(0, "", ""), withoutReader("run", program.toString(), "--tier", tier));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "subtype Int Any",
        "reduce ../examples/grift/reduce.grift",
        "disasm ../examples/tc/json.tc",
        "check --casts ../examples/pay.grift",
        "compare ../examples/semantics.grift"
      })
  void aReportStopsQuietly(String commandLine) throws IOException {
    assertEquals(new Result(0, "", ""), withoutReader(commandLine.split(" ")));
  }

  @Test
  void aStdoutThatWasNeverOpenEndsTheRunQuietly() throws IOException {
    try (FileInputStream readOnly = new FileInputStream("../examples/tc/shapes.tc")) {
      assertEquals(
          new Result(0, "", ""),
          writingTo(new FileOutputStream(readOnly.getFD()), "run", "../examples/tc/shapes.tc"));
    }
  }

  @Test
  void blameIsStillReported() throws IOException {
    assertEquals(4, withoutReader("run", "../examples/pay.grift").exitCode());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run ../examples/tc/shapes.tc",
        "run ../examples/tc/shapes.tc --tier jvm",
        "run ../examples/pay.grift",
        "--help",
        "--version",
        "subtype Int Any",
        "reduce ../examples/grift/reduce.grift",
        "disasm ../examples/tc/json.tc",
        "check --casts ../examples/pay.grift",
        "check --json ../examples/pay.grift",
        "compare ../examples/semantics.grift",
        "repl ../examples/tc/shapes.tc",
        "debug ../examples/pay.grift"
      })
  void aFullDiskIsAnError(String commandLine) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertEquals(
        new Result(2, "", "tailcast: cannot write the output: No space left on device\n"),
        writingTo(full, commandLine.split(" ")));
  }
}
