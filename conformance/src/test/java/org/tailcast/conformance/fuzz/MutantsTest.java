package org.tailcast.conformance.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/**
 * Seeded changes to good programs, which keep enough of their form to get past the readers, as few
 * of a fuzzer's do. {@code -Dmutants=100000} makes a longer run.
 */
class MutantsTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 400);
  private static final long SEED = Long.getLong("seed", 1);
  private static final Pattern WORD = Pattern.compile("[\\w?'`#.-]+|[^\\s\\w]");
  private static final long[] EDGES = {
    0, 1, -1, 2, 64, 0xd800, 0x110000, Long.MAX_VALUE, Long.MIN_VALUE, 0x7ff0L << 48
  };

  private final Random random = new Random(SEED);
  private final Map<String, Throwable> findings = new LinkedHashMap<>();

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Keeps one finding of each kind, so that a long run does not stop at its first. */
  private void attempt(Runnable check, Supplier<String> input) {
    try {
      check.run();
    } catch (RuntimeException | Error fault) {
      String kind =
          fault instanceof AssertionError
              ? "disagreement " + findings.size() % 8
              : Stream.of(fault.getStackTrace()).limit(2).toList().toString();
      findings.computeIfAbsent(kind, unused -> new AssertionError(input.get(), fault));
    }
  }

  private void assertNoFindings() {
    findings.values().forEach(Throwable::printStackTrace);
    assertEquals(Set.of(), findings.keySet());
  }

  @Test
  void aChangedModuleIsRefusedOrMeansTheSameInBothTiers() throws IOException {
    List<BytecodeModule> modules =
        Samples.modules().stream().map(BytecodeTarget::shortened).toList();
    int admitted = 0;
    for (int round = 0; admitted < MUTANTS && round < MUTANTS * 20; round++) {
      Optional<VerifiedModule> mutant = admit(changed(pick(modules)));
      for (int more = random.nextInt(8); more > 0 && mutant.isPresent(); more--) {
        Optional<VerifiedModule> parent = mutant;
        mutant = admit(changed(parent.get().module())).or(() -> parent);
      }
      if (mutant.isPresent()) {
        VerifiedModule module = mutant.get();
        admitted++;
        attempt(() -> Oracles.listingGivesTheSameBytes(module), () -> Oracles.listing(module));
        attempt(() -> Oracles.tiersAgree(module), () -> Oracles.listing(module));
      }
    }
    assertEquals(MUTANTS, admitted);
    assertNoFindings();
  }

  private static Optional<VerifiedModule> admit(BytecodeModule module) {
    try {
      return Optional.of(Admission.admit(module));
    } catch (Rejection refusal) {
      return Optional.empty();
    }
  }

  private BytecodeModule changed(BytecodeModule module) {
    String semantics = module.semantics();
    List<Constant> constants = new ArrayList<>(module.constants());
    List<TypeEntry> types = new ArrayList<>(module.types());
    List<CastEntry> casts = new ArrayList<>(module.casts());
    List<BytecodeFunction> functions = new ArrayList<>(module.functions());
    switch (random.nextInt(10)) {
      case 0 -> semantics = pick(List.of(Semantics.values())).toString();
      case 1 ->
          change(
              constants,
              old ->
                  old instanceof Constant.Numeric number
                      ? new Constant.Numeric(
                          number.representation(), EDGES[random.nextInt(EDGES.length)])
                      : pick(constants));
      case 2 -> change(types, old -> new TypeEntry(pick(types).constructor(), old.parts()));
      case 3 ->
          change(
              types,
              old ->
                  new TypeEntry(
                      old.constructor(),
                      old.parts().stream().map(part -> typeOr(part, types)).toList()));
      case 4, 5 ->
          change(
              casts,
              old ->
                  new CastEntry(
                      typeOr(old.source(), types),
                      typeOr(old.target(), types),
                      old.label(),
                      random.nextBoolean() ? old.next() : random.nextInt(casts.size()) - 1));
      default -> change(functions, old -> changed(old, types));
    }
    return new BytecodeModule(
        semantics,
        module.sources(),
        constants,
        types,
        casts,
        module.signatures(),
        module.layouts(),
        module.globals(),
        functions);
  }

  private int typeOr(int type, List<TypeEntry> types) {
    return (types.isEmpty() || random.nextBoolean()) ? type : random.nextInt(types.size());
  }

  private BytecodeFunction changed(BytecodeFunction function, List<TypeEntry> types) {
    List<Instruction> code = new ArrayList<>(function.code());
    change(
        code,
        old -> {
          Opcode opcode = random.nextBoolean() ? old.opcode() : pick(List.of(Opcode.values()));
          int operands = opcode.operands().size();
          return new Instruction(
              opcode,
              operands > 0 ? random.nextInt(old.first() + 4) : 0,
              operands > 1 ? random.nextInt(old.second() + 3) : 0,
              old.span());
        });
    return new BytecodeFunction(
        function.name(),
        function.signature(),
        function.captures(),
        function.annotations().stream().map(type -> typeOr(type, types)).toList(),
        function.locals(),
        code,
        function.slotNames());
  }

  private <T> void change(List<T> items, UnaryOperator<T> mutation) {
    if (!items.isEmpty()) {
      int index = random.nextInt(items.size());
      items.set(index, mutation.apply(items.get(index)));
    }
  }

  @ParameterizedTest
  @MethodSource("org.tailcast.compiler.internal.frontend.service.Languages#all")
  void aChangedProgramIsRefusedOrMeansTheSameInBothTiers(Language language) throws IOException {
    List<String> programs = Samples.programs(language.extensions());
    int compiled = 0;
    // Few mutants of some languages are well typed, so those get more rounds.
    for (int round = 0; round < MUTANTS * (compiled < MUTANTS / 20 ? 5 : 1); round++) {
      String program = changed(pick(programs), pick(programs));
      Semantics semantics = pick(language.semantics());
      List<BytecodeModule> modules = new ArrayList<>();
      attempt(
          () -> {
            SourceTarget.compile(new SourceFile("input", program), language, semantics)
                .ifPresent(modules::add);
            modules.forEach(module -> Oracles.tiersAgree(Admission.admit(module)));
          },
          () -> semantics + "\n" + program);
      compiled += modules.size();
    }
    assertTrue(compiled >= MUTANTS / 20, "only " + compiled + " mutants were accepted");
    assertNoFindings();
  }

  /** Puts a word or a bracketed group of one of the programs in the place of another. */
  private String changed(String program, String other) {
    String from = random.nextBoolean() ? program : other;
    int[] place = piece(program);
    int[] donor = piece(from);
    String changed =
        program.substring(0, place[0])
            + from.substring(donor[0], donor[1])
            + program.substring(place[1]);
    return random.nextInt(3) == 0 ? changed(changed, other) : changed;
  }

  private int[] piece(String program) {
    List<MatchResult> words = WORD.matcher(program).results().toList();
    if (words.isEmpty()) {
      return new int[] {0, 0};
    }
    MatchResult word = pick(words);
    int end = word.end();
    for (int depth = word.group().equals("(") ? 1 : 0; depth > 0 && end < program.length(); end++) {
      depth += program.charAt(end) == '(' ? 1 : program.charAt(end) == ')' ? -1 : 0;
    }
    return new int[] {word.start(), end};
  }
}
