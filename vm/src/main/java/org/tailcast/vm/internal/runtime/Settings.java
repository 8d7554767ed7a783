package org.tailcast.vm.internal.runtime;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to run. No setting changes what a program means.
 *
 * @param hotThreshold the calls of a function, or rounds of a loop, after which it is compiled
 * @param stackBudget the Java stack, in words, past which calls go on in the interpreter
 * @param exactStatistics whether to pay for the counts that are not free, as in compiled code
 * @param fusion whether the interpreter does several instructions in one action; a trace has none
 * @param profiles whether the run keeps a profile of its casts
 * @param stepped whether a stepper can pause the run before each instruction
 * @param trace takes a description of each instruction that the interpreter is about to run
 */
public record Settings(
    long hotThreshold,
    int stackBudget,
    boolean exactStatistics,
    RunLimits limits,
    boolean fusion,
    boolean profiles,
    boolean stepped,
    @Nullable Consumer<String> trace) {
  /** 32 MB. More would be safe, but the collector scans the whole stack at each collection. */
  private static final int STACK_BUDGET = 4 << 20;

  public static Settings of(Tier tier) {
    return new Settings(
        tier.hotThreshold(), STACK_BUDGET, false, RunLimits.NONE, true, false, false, null);
  }

  public Settings withExactStatistics() {
    return new Settings(hotThreshold, stackBudget, true, limits, fusion, profiles, stepped, trace);
  }

  public Settings withLimits(RunLimits limits) {
    return new Settings(
        hotThreshold, stackBudget, exactStatistics, limits, fusion, profiles, stepped, trace);
  }

  public Settings withoutFusion() {
    return new Settings(
        hotThreshold, stackBudget, exactStatistics, limits, false, profiles, stepped, trace);
  }

  public Settings withTrace(Consumer<String> trace) {
    return new Settings(
        hotThreshold, stackBudget, exactStatistics, limits, fusion, profiles, stepped, trace);
  }

  /** The run stays in the interpreter, since compiled code composes fewer casts. */
  public Settings withProfile() {
    return new Settings(
        Tier.INTERPRETER.hotThreshold(),
        stackBudget,
        exactStatistics,
        limits,
        fusion,
        true,
        stepped,
        trace);
  }

  /** The run stays in the interpreter, with each operand where the bytecode has it. */
  public static Settings forStepping(RunLimits limits) {
    return new Settings(
        Tier.INTERPRETER.hotThreshold(), STACK_BUDGET, false, limits, false, false, true, null);
  }

  /** Whether any code can become hot. */
  public boolean compiles() {
    return hotThreshold != Tier.INTERPRETER.hotThreshold();
  }
}
