package org.tailcast.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of the comparison with peers, and its report. */
@Command(
    name = "peers",
    description = "Times whole processes of Tailcast beside the Grift, Racket and Lua on PATH.",
    sortOptions = false)
final class PeersCommand implements Callable<Integer> {
  @Option(names = "--runs", paramLabel = "N", description = "Runs of each (${DEFAULT-VALUE}).")
  int runs = 5;

  @Option(names = "--small", description = "Use the small sizes, which mostly time start-up.")
  boolean small;

  @Option(names = "--untyped", description = "Give Tailcast and Grift the untyped versions.")
  boolean untyped;

  @Option(names = "--interpreter", description = "Time the interpreter alone, against Lua.")
  boolean interpreter;

  @Option(names = "--twins", description = "Time the .tc versions against the .grift ones.")
  boolean twins;

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description =
          "Take NAME.grift, NAME-untyped.grift, NAME.rkt and the input NAME.in from here.")
  @Nullable Path folder;

  @Option(
      names = "--without",
      paramLabel = "PEER",
      split = ",",
      description = "Leave out grift, racket or lua.")
  Set<Implementation> without = EnumSet.noneOf(Implementation.class);

  @Option(
      names = "--launcher",
      paramLabel = "FILE",
      description = "The command that starts Tailcast (${DEFAULT-VALUE}).")
  Path launcher = Path.of("./tailcast");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up when one process takes longer (${DEFAULT-VALUE}).")
  int timeoutSeconds = 600;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Parameters(
      paramLabel = "NAME",
      description = "Programs such as sieve or odd-even-mixed (all the typed ones).")
  List<String> names = new ArrayList<>();

  /** Picocli replaces this before the command is called. */
  @Spec CommandSpec specification = CommandSpec.create();

  @Override
  public Integer call() throws InterruptedException {
    List<Program> programs = programs();
    checkOptions();
    PrintWriter out = specification.commandLine().getOut();
    List<Installation> installations = installations(out);
    try (Workspace workspace = new Workspace(Duration.ofSeconds(timeoutSeconds))) {
      Size size = small ? Size.SMALL : interpreter ? Size.MEDIUM : Size.FULL;
      report(new Comparison(installations, workspace, size, runs), programs, out);
      return ExitCode.OK;
    } catch (BenchmarkFailure | IOException | UncheckedIOException e) {
      specification.commandLine().getErr().println("bench: " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private void checkOptions() {
    if (runs < 1 || timeoutSeconds < 1) {
      throw misuse("--runs and --timeout must be at least 1");
    }
    if (twins && interpreter) {
      throw misuse("--twins and --interpreter are different comparisons");
    }
    if (!without.stream().allMatch(Implementation::isPeer)) {
      throw misuse("--without takes grift, racket or lua");
    }
    if (!Installation.isCommand(launcher)) {
      throw misuse("Cannot run " + launcher + ": start in the repository, or give --launcher");
    }
  }

  private List<Program> known() {
    try {
      return folder == null ? Program.all() : Program.in(folder);
    } catch (IOException e) {
      throw misuse("Cannot read the folder " + folder);
    }
  }

  private Program named(String name) {
    return known().stream()
        .filter(program -> program.name().equals(name))
        .findFirst()
        .orElseThrow(() -> unknown(name));
  }

  private List<Program> programs() {
    Stream<Program> chosen =
        names.isEmpty()
            ? known().stream().filter(program -> program.typing() == Typing.TYPED)
            : names.stream().map(this::named);
    return chosen
        .filter(program -> !twins || program.has(Implementation.TWIN.sourceFile(program)))
        .map(program -> untyped ? program.with(Typing.UNTYPED) : program)
        .distinct()
        .toList();
  }

  private List<Installation> installations(PrintWriter out) {
    List<Installation> installations = new ArrayList<>();
    Implementation subject = interpreter ? Implementation.INTERPRETER : Implementation.TAILCAST;
    installations.add(new Installation(subject, launcher.toAbsolutePath()));
    if (twins) {
      installations.add(new Installation(Implementation.TWIN, launcher.toAbsolutePath()));
      return installations;
    }
    String searchPath = System.getenv().getOrDefault("PATH", "");
    for (Implementation peer : Implementation.values()) {
      boolean isWanted = interpreter ? subject.baselines().contains(peer) : peer.isPeer();
      if (isWanted && !without.contains(peer)) {
        Installation.find(peer, searchPath)
            .ifPresentOrElse(
                installations::add,
                () -> out.println(peer.title() + " is not on PATH and is left out."));
      }
    }
    return installations;
  }

  private void report(Comparison comparison, List<Program> programs, PrintWriter out)
      throws BenchmarkFailure, IOException, InterruptedException {
    Table table =
        new Table(comparison.installations().stream().map(Installation::implementation).toList());
    out.println("Seconds per process, median of " + runs + ".");
    out.println(
        twins
            ? "The ratio is the time of the .tc version over that of the .grift one."
            : interpreter
                ? "The ratio is the interpreter's time over Lua's."
                : "The ratio is Tailcast's time over the faster of Grift's and Racket's.");
    out.println();
    out.println(table.heading());
    List<Row> rows = new ArrayList<>();
    for (Program program : programs) {
      Row row = comparison.measure(program);
      rows.add(row);
      out.println(table.row(row));
    }
    table.summary(rows).ifPresent(out::println);
  }

  private ParameterException unknown(String name) {
    String known = known().stream().map(Program::name).collect(Collectors.joining(", "));
    return misuse("No program is named " + name + "; there are " + known);
  }

  private ParameterException misuse(String message) {
    return new ParameterException(specification.commandLine(), message);
  }
}
