package org.tailcast.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Times a program on every installation, and insists that they all give the same answer. */
record Comparison(List<Installation> installations, Workspace workspace, Size size, int runs) {
  private record Entrant(Implementation implementation, List<String> command, List<Double> times) {}

  Row measure(Program program) throws BenchmarkFailure, IOException, InterruptedException {
    List<Entrant> entrants = new ArrayList<>();
    for (Installation installation : installations) {
      List<String> command = installation.prepare(program, workspace);
      // Not timed: a first start may fill caches, and costs more than any later one.
      workspace.run(command, program.input(Size.SMALL));
      entrants.add(new Entrant(installation.implementation(), command, new ArrayList<>()));
    }
    String input = program.input(size);
    // Taking turns spreads a busy spell of the machine over all the entrants.
    for (int round = 0; round < runs; round++) {
      Map<Implementation, String> answers = new EnumMap<>(Implementation.class);
      for (Entrant entrant : entrants) {
        Workspace.Run run = workspace.run(entrant.command(), input);
        answers.put(entrant.implementation(), run.answer());
        entrant.times().add(run.seconds());
      }
      requireAgreement(program, answers);
    }
    Map<Implementation, Double> seconds = new EnumMap<>(Implementation.class);
    for (Entrant entrant : entrants) {
      seconds.put(entrant.implementation(), Statistics.median(entrant.times()));
    }
    return new Row(program.name(), seconds);
  }

  private static void requireAgreement(Program program, Map<Implementation, String> answers)
      throws BenchmarkFailure {
    if (Set.copyOf(answers.values()).size() > 1) {
      throw new BenchmarkFailure(
          answers.entrySet().stream()
              .map(answer -> answer.getKey().title() + " printed \"" + answer.getValue() + "\"")
              .collect(Collectors.joining(", ", "answers to " + program.name() + " differ: ", "")));
    }
  }
}
