package org.tailcast.vm.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Shape;

/** Checks a module at the door, so that both tiers can trust it. */
public final class Verifier {
  private Verifier() {}

  /** Throws a {@link Rejection} that says what is wrong, if anything is. */
  public static VerifiedModule verify(BytecodeModule module) {
    return verify(module, Faults.byIndex(module));
  }

  public static VerifiedModule verify(BytecodeModule module, Faults faults) {
    checkSizes(module);
    checkPools(module);
    List<BytecodeFunction> functions = module.functions();
    require(!functions.isEmpty(), "there is no function to run");
    for (int i = 0; i < functions.size(); i++) {
      try {
        require(
            i > 0 || functions.get(i).signature().parameters().isEmpty(),
            "a run calls the first function, so it must take no arguments");
        checkHeader(functions.get(i), module.types().size());
      } catch (Rejection fault) {
        throw faults.inHeader(i, fault.reason());
      }
    }
    List<List<StackShape>> stacks = new ArrayList<>();
    List<BytecodeFunction> live = new ArrayList<>();
    boolean hasDeadCode = false;
    for (int i = 0; i < functions.size(); i++) {
      List<@Nullable StackShape> found = new CodeVerifier(module, i, faults).verify();
      List<StackShape> reached = new ArrayList<>(found.size());
      for (StackShape stack : found) {
        if (stack != null) {
          reached.add(stack);
        }
      }
      stacks.add(reached);
      boolean isWhole = reached.size() == found.size();
      live.add(isWhole ? functions.get(i) : DeadCode.drop(functions.get(i), found));
      hasDeadCode |= !isWhole;
    }
    return new VerifiedModule(hasDeadCode ? module.withFunctions(live) : module, stacks);
  }

  /**
   * The reader has checked these too, but a module that is built must not be one that it refuses.
   */
  private static void checkSizes(BytecodeModule module) {
    InputLimit.SOURCES.require(module.sources().size(), null);
    InputLimit.TYPES.require(module.types().size(), null);
    for (List<?> pool :
        List.of(
            module.constants(),
            module.casts(),
            module.signatures(),
            module.layouts(),
            module.globals(),
            module.functions())) {
      InputLimit.POOL.require(pool.size(), null);
    }
    for (TypeEntry type : module.types()) {
      InputLimit.WIDTH.require(type.parts().size(), null);
    }
    for (Signature signature : module.signatures()) {
      InputLimit.WIDTH.require(signature.parameters().size(), null);
    }
    for (List<Representation> layout : module.layouts()) {
      InputLimit.WIDTH.require(layout.size(), null);
    }
  }

  private static void checkPools(BytecodeModule module) {
    require(
        module.format() >= BytecodeModule.formatFor(module.constants(), module.casts()),
        "a shape or a written target needs format 2");
    int types = module.types().size();
    for (TypeEntry type : module.types()) {
      for (int part : type.parts()) {
        require(within(part, types), "a part of a type is not in the type pool");
      }
    }
    for (int i = 0; i < module.casts().size(); i++) {
      CastEntry cast = module.casts().get(i);
      require(
          within(cast.source(), types) && within(cast.target(), types),
          "a type of a cast is not in the type pool");
      require(
          cast.next() == CastEntry.LAST || within(cast.next(), i),
          "a cast is followed by one that is not earlier in the pool");
    }
    for (Constant constant : module.constants()) {
      require(
          !(constant instanceof Constant.Numeric number)
              || number.representation() != Representation.REFERENCE,
          "a numeric constant is a reference");
      if (constant instanceof Constant.Labels shape) {
        InputLimit.WIDTH.require(shape.labels().size(), null);
        require(Shape.isSorted(shape.labels()), "the labels of a shape are repeated or not sorted");
      }
    }
  }

  private static void checkHeader(BytecodeFunction function, int types) {
    InputLimit.WIDTH.require(
        Math.max(function.signature().parameters().size(), function.annotations().size()), null);
    InputLimit.SLOTS.require(Math.max(function.locals().size(), function.slotNames().size()), null);
    InputLimit.INSTRUCTIONS.require(function.code().size(), null);
    require(!function.code().isEmpty(), "it has no instructions");
    for (int annotation : function.annotations()) {
      require(
          annotation == Annotated.NONE || within(annotation, types),
          "an annotation is not in the type pool");
    }
    require(
        within(function.captures(), function.signature().parameters().size() + 1),
        "a function captures more parameters than it has");
    for (SlotName name : function.slotNames()) {
      require(
          within(name.slot(), function.slotCount())
              && within(name.end(), function.code().size() + 1)
              && within(name.start(), name.end() + 1),
          "a slot's name lies outside its function");
    }
  }

  static boolean within(int index, int count) {
    return index >= 0 && index < count;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw Rejection.malformed(otherwise);
    }
  }
}
