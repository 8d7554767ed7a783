package org.tailcast.lattice.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** A program whose variants run in this process, and take the times that a test gives them. */
record Fixture(String name, String text, Semantics semantics, Options options) {
  static final Options DEFAULTS = new Options(50, 1, 1, 60);

  static Fixture grift(String text) {
    return new Fixture("a.grift", text, Semantics.LAZY_D, DEFAULTS);
  }

  static Fixture tc(String text) {
    return new Fixture("a.tc", text, Semantics.SET, DEFAULTS);
  }

  Fixture with(Options others) {
    return new Fixture(name, text, semantics, others);
  }

  private Subject subject() {
    return new Subject(
        new SourceFile(name, text),
        Languages.ofFile(name),
        semantics,
        file ->
            (path, site) -> {
              throw new Rejection("no imports here", site);
            });
  }

  Sample sample() {
    return subject().sample(options.samples(), options.seed());
  }

  List<String> texts() {
    return sample().variants().stream().map(Variant::text).toList();
  }

  Sweep sweep() {
    return sweep(Shard.WHOLE, timed(variant -> 1));
  }

  Sweep sweep(Shard shard, Runner runner) {
    Sample sample = sample();
    Progress silent = new Progress(new PrintStream(OutputStream.nullOutputStream()), false);
    return new Sweeper(Plan.of(subject(), sample, options, new byte[0]), sample.variants(), runner)
        .run(shard, silent);
  }

  Runner timed(ToDoubleFunction<String> seconds) {
    return (variant, timeout) -> new Runner.Run(seconds.applyAsDouble(variant), answer(variant));
  }

  Answer answer(String variant) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      SourceFile source = new SourceFile(name, variant);
      new Machine(
              Verifier.verify(Compiler.compile(source, Languages.ofFile(name), semantics)),
              Settings.of(Tier.INTERPRETER),
              InputStream.nullInputStream(),
              out)
          .run();
      return answer(0, out.toByteArray(), "");
    } catch (Failure failure) {
      return answer(1, out.toByteArray(), failure.getMessage());
    }
  }

  static Answer answer(int exitCode, byte[] stdout, String stderr) {
    try {
      return Answer.of(exitCode, new ByteArrayInputStream(stdout), stderr);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
