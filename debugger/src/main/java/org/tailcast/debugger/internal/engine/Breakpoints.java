package org.tailcast.debugger.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.values.Term;
import org.tailcast.debugger.internal.values.TermParser;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.link.Operation;

/** The places to stop at. They are set in groups, each of which replaces its last. */
public final class Breakpoints {
  /** One breakpoint, which may stand at several instructions. */
  public record Breakpoint(int id, List<Address> addresses, @Nullable Term condition) {}

  private final BytecodeModule module;
  private final Lines lines;
  private final Map<Object, List<Breakpoint>> groups = new LinkedHashMap<>();
  private final @Nullable BitSet[] byFunction;
  private int lastId;

  Breakpoints(BytecodeModule module, Lines lines) {
    this.module = module;
    this.lines = lines;
    byFunction = new BitSet[module.functions().size()];
  }

  /** Each of these throws a {@link DebugError} if there is no such place, or a bad condition. */
  public Breakpoint atLine(SourceFile file, int line, @Nullable String condition) {
    return make(
        lines.startsFrom(file, line), condition, "there is no code at or after line " + line);
  }

  public Breakpoint atFunction(String name, @Nullable String condition) {
    return make(named(name, 0), condition, "there is no function " + name);
  }

  /** The instruction with this index in each function of this name. */
  public Breakpoint atInstruction(String function, int index, @Nullable String condition) {
    return make(
        named(function, index), condition, "there is no instruction " + function + "@" + index);
  }

  public Breakpoint atInstruction(Address address, @Nullable String condition) {
    return make(List.of(address), condition, "");
  }

  private List<Address> named(String name, int index) {
    List<Address> found = new ArrayList<>();
    for (int i = 0; i < byFunction.length; i++) {
      BytecodeFunction function = module.functions().get(i);
      if (function.name().equals(name) && index < function.code().size()) {
        found.add(new Address(i, index));
      }
    }
    return found;
  }

  private Breakpoint make(List<Address> addresses, @Nullable String condition, String ifNone) {
    if (addresses.isEmpty()) {
      throw new DebugError(ifNone);
    }
    Term term =
        (condition == null || condition.isBlank()) ? null : TermParser.parse(condition, module);
    return new Breakpoint(++lastId, addresses, term);
  }

  public void set(Object group, List<Breakpoint> breakpoints) {
    groups.put(group, breakpoints);
    Arrays.fill(byFunction, null);
    groups.values().stream()
        .flatMap(List::stream)
        .flatMap(each -> each.addresses().stream())
        .forEach(this::mark);
  }

  private void mark(Address address) {
    BitSet marked = Objects.requireNonNullElseGet(byFunction[address.function()], BitSet::new);
    marked.set(address.index());
    byFunction[address.function()] = marked;
  }

  public void clear() {
    groups.clear();
    Arrays.fill(byFunction, null);
  }

  boolean isEmpty() {
    return groups.values().stream().allMatch(List::isEmpty);
  }

  boolean standAt(Operation operation) {
    BitSet marked = byFunction[operation.routine().index()];
    return marked != null && marked.get(operation.index());
  }

  /** Why to stop at an instruction, if at all. A condition that fails counts as true. */
  @Nullable Stop hit(Operation operation, Predicate<Term> holds) {
    if (!standAt(operation)) {
      return null;
    }
    Address here = new Address(operation.routine().index(), operation.index());
    List<Integer> hit = new ArrayList<>();
    String note = null;
    for (List<Breakpoint> group : groups.values()) {
      for (Breakpoint breakpoint : group) {
        try {
          if (breakpoint.addresses().contains(here)
              && (breakpoint.condition() == null || holds.test(breakpoint.condition()))) {
            hit.add(breakpoint.id());
          }
        } catch (DebugError error) {
          hit.add(breakpoint.id());
          note = "The condition of this breakpoint failed: " + error.getMessage();
        }
      }
    }
    return hit.isEmpty() ? null : new Stop(Stop.Reason.BREAKPOINT, hit, note);
  }
}
