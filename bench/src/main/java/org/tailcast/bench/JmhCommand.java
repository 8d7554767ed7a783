package org.tailcast.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** Hands the command line to JMH, which finds the benchmarks. */
@Command(name = "jmh", description = "Runs the JMH benchmarks, or those that a pattern names.")
final class JmhCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JMH-OPTION")
  List<String> options = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    org.openjdk.jmh.Main.main(options.toArray(String[]::new));
    return ExitCode.OK;
  }
}
