package org.tailcast.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.lattice.internal.Merger;
import org.tailcast.lattice.internal.Options;
import org.tailcast.lattice.internal.Plan;
import org.tailcast.lattice.internal.ProcessRunner;
import org.tailcast.lattice.internal.ProgramFailure;
import org.tailcast.lattice.internal.Progress;
import org.tailcast.lattice.internal.Sample;
import org.tailcast.lattice.internal.Shard;
import org.tailcast.lattice.internal.Subject;
import org.tailcast.lattice.internal.Sweep;
import org.tailcast.lattice.internal.SweepFailure;
import org.tailcast.lattice.internal.SweepJson;
import org.tailcast.lattice.internal.Sweeper;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import picocli.CommandLine.ParseResult;

/** One use of {@code tailcast lattice}: from its arguments to a sweep, and to an exit code. */
final class LatticeRequest {
  private static final int DEFAULT_SAMPLES = 50;
  private static final double DEFAULT_SECONDS = 60;
  private static final List<String> ONLY_FOR_RUNNING =
      List.of(
          "--language",
          "--semantics",
          "--samples",
          "--seed",
          "--repeat",
          "--timeout",
          "--shard",
          "--keep");

  private final ParseResult arguments;
  private final Terminal terminal;
  private final List<String> files;
  private String reading;

  LatticeRequest(ParseResult arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
    files = arguments.matchedPositionalValue(0, List.of());
    reading = files.get(0);
  }

  int execute() {
    LatticeOutput output = new LatticeOutput(arguments, files);
    try {
      Sweep sweep = arguments.hasMatchedOption("--merge") ? merge() : measure(output);
      output.write(sweep, terminal);
      return verdict(sweep);
    } catch (Failure failure) {
      terminal.err().print(Diagnostic.render(failure, reading, terminal.colour()));
      return ExitCode.of(failure);
    } catch (ProgramFailure failure) {
      terminal.err().print(failure.getMessage());
      // A JVM that was killed, or could not start, has a code that means nothing here.
      boolean isOurs = failure.exitCode() <= ExitCode.LIMIT || failure.exitCode() == ExitCode.BUG;
      return complain(
          "the program fails as it is written, so its variants were not run",
          isOurs ? failure.exitCode() : ExitCode.ERROR);
    } catch (SweepFailure failure) {
      return complain(
          String.valueOf(failure.getMessage()),
          failure.kind() == SweepFailure.Kind.TIME ? ExitCode.LIMIT : ExitCode.USAGE);
    }
  }

  private int verdict(Sweep sweep) {
    if (!sweep.disagreeing().isEmpty()) {
      return complain(
          "the variants do not all give the same answer; --keep DIR saves them", ExitCode.ERROR);
    }
    return sweep.cutOff().isEmpty()
        ? ExitCode.SUCCESS
        : complain("not every variant finished; raise --timeout", ExitCode.LIMIT);
  }

  private int complain(String message, int exitCode) {
    terminal.err().println("tailcast: " + Diagnostic.printable(message));
    return exitCode;
  }

  private Sweep merge() {
    for (String option : ONLY_FOR_RUNNING) {
      if (arguments.hasMatchedOption(option)) {
        throw new UsageError("--merge runs nothing, so it cannot go with " + option);
      }
    }
    Merger merger = new Merger();
    for (String name : files) {
      reading = name;
      // A shell may have saved the part as UTF-16.
      merger.add(
          name, SweepJson.read(name, SourceDecoder.decode(name, UserFiles.read(name)).text()));
    }
    return merger.merge();
  }

  private Sweep measure(LatticeOutput output) {
    List<String> words = files.subList(1, files.size());
    if (!words.isEmpty() && !arguments.originalArgs().contains("--")) {
      throw new UsageError("lattice takes one program; to join parts, use --merge");
    }
    Options options =
        new Options(
            arguments.matchedOptionValue("--samples", DEFAULT_SAMPLES),
            arguments.matchedOptionValue("--seed", 1L),
            arguments.matchedOptionValue("--repeat", 1),
            arguments.matchedOptionValue("--timeout", DEFAULT_SECONDS));
    Shard shard = Shard.parse(arguments.matchedOptionValue("--shard", Shard.WHOLE.toString()));
    Subject subject = subject(files.get(0));
    output.spare(subject.files());
    Sample sample = subject.sample(options.samples(), options.seed());
    output.keep(sample.variants(), subject.extension());
    byte[] input = subject.mayReadInput() ? readInput() : new byte[0];
    try (ProcessRunner runner = new ProcessRunner(Main.class, subject, input, words)) {
      return new Sweeper(
              Plan.of(subject, sample, options, given(input, words)), sample.variants(), runner)
          .run(shard, new Progress(terminal.err(), terminal.isWatched()));
    }
  }

  /** All that parts must have had in common to be merged. */
  private static byte[] given(byte[] input, List<String> words) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes(input);
    words.forEach(word -> all.writeBytes(("\0" + word).getBytes(StandardCharsets.UTF_8)));
    return all.toByteArray();
  }

  private Subject subject(String operand) {
    String name = UserFiles.nameOf(operand);
    byte[] bytes = UserFiles.readOperand(operand, terminal.in(), InputLimit.SOURCE_BYTES);
    Language language = arguments.matchedOptionValue("--language", Languages.ofFile(name));
    if (language == null || !LatticeCommand.varies(language) || ModuleReader.hasMagic(bytes)) {
      throw new UsageError(
          "lattice needs "
              + String.join(" or ", LanguageOptions.extensions(LatticeCommand::varies))
              + " source; if that is what "
              + name
              + " is, use --language");
    }
    Semantics semantics =
        LanguageOptions.choose(
            arguments.matchedOptionValue("--semantics", null), language, language.semantics());
    return new Subject(SourceDecoder.decode(name, bytes), language, semantics, ImportedFiles::new);
  }

  private byte[] readInput() {
    if (terminal.isWatched()) {
      terminal.err().println("lattice: reading the program's input to its end");
    }
    return UserFiles.readAll(terminal.in());
  }
}
