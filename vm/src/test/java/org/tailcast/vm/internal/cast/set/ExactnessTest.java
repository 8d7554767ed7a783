package org.tailcast.vm.internal.cast.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.diagnostics.Blame;

/** A chain acts as one wrapper for each cast would, on records, cells and bare closures too. */
class ExactnessTest {
  private static final List<String> COMPOUND =
      List.of(Outline.PAIR, Outline.CLOSED, Outline.REF, Outline.REF, Outline.ARROW);

  /** Makes a value, casts it many times, and uses it. One seed does the same in any world. */
  private static final class Program {
    private final World world;
    private final SplittableRandom random;
    private int uses;

    Program(World world, long seed) {
      this.world = world;
      random = new SplittableRandom(seed);
    }

    String run() {
      Outline plan = plan(3);
      List<Outline> types = Stream.generate(() -> vary(plan)).limit(3).toList();
      try {
        Object value = value(plan);
        for (int round = random.nextInt(1, 6); round > 0; round--) {
          List<World.Step> steps = new ArrayList<>();
          for (int i = random.nextInt(1, 4); i > 0; i--) {
            steps.add(new World.Step(pick(types), pick(types), round + "." + i));
          }
          value = world.cast(value, steps);
        }
        if (value instanceof CastCarrier carrier) {
          assertTrue(((Cast) carrier.cast()).size() <= 2 * types.size() + 1);
        }
        use(value, plan);
        return "value after " + uses;
      } catch (Blame blame) {
        return blame.fault() + " " + blame.label().text() + " after " + uses;
      }
    }

    private Outline plan(int depth) {
      if (depth == 0 || (depth < 3 && random.nextInt(4) == 0)) {
        return Outline.of("Int");
      }
      String form = pick(COMPOUND);
      return form.equals(Outline.REF)
          ? Outline.of(form, plan(depth - 1))
          : Outline.of(form, plan(depth - 1), plan(depth - 1));
    }

    /** A type that says less than the plan here and there, and is wrong about a few constants. */
    private Outline vary(Outline plan) {
      int choice = random.nextInt(20);
      if (choice == 0) {
        return Outline.ANY;
      }
      List<Outline> parts = plan.parts().stream().map(this::vary).toList();
      return choice > 1
          ? new Outline(plan.form(), parts)
          : switch (plan.form()) {
            case Outline.CLOSED -> Outline.of(Outline.OPEN, parts.get(0));
            case Outline.REF -> Outline.of("Ref");
            case Outline.ARROW -> Outline.of("Fun");
            case Outline.PAIR -> Outline.ANY;
            default -> Outline.of("Atom");
          };
    }

    private Object value(Outline plan) {
      return switch (plan.form()) {
        case Outline.PAIR -> world.pair(value(plan.part(0)), value(plan.part(1)));
        case Outline.CLOSED -> world.record(value(plan.part(0)), value(plan.part(1)));
        case Outline.REF -> world.ref(value(plan.part(0)));
        case Outline.ARROW ->
            world.closure(
                random.nextBoolean() ? vary(plan) : null,
                argument -> {
                  use(argument, plan.part(0));
                  return value(plan.part(1));
                });
        default -> random.nextInt(30) == 0 ? "other" : (Object) 1L;
      };
    }

    private void use(Object value, Outline plan) {
      uses++;
      if (plan.form().equals(Outline.REF)) {
        if (random.nextBoolean()) {
          world.write(value, value(plan.part(0)));
        }
        use(world.read(value), plan.part(0));
      } else if (plan.form().equals(Outline.ARROW)) {
        use(world.call(value, value(plan.part(0))), plan.part(1));
      } else {
        for (int i = 0; i < plan.parts().size(); i++) {
          use(world.part(value, i), plan.part(i));
        }
      }
    }

    private <T> T pick(List<T> options) {
      return options.get(random.nextInt(options.size()));
    }
  }

  @Test
  void chainsAgreeWithWrappersOnOutcomeLabelAndPolarity() {
    int count = Integer.getInteger("trials", 1_000);
    Map<String, Integer> met = new TreeMap<>();
    for (int seed = 0; seed < count; seed++) {
      String expected = new Program(new Wrappers(), seed).run();
      assertEquals(expected, new Program(new Chains(), seed).run(), "seed " + seed);
      met.merge(expected.endsWith(" 0") ? "at once" : expected.split(" ", 2)[0], 1, Integer::sum);
    }
    for (String outcome : List.of("value", "VALUE", "CONTEXT", "at once")) {
      assertTrue(met.getOrDefault(outcome, 0) * 20 > count, met::toString);
    }
  }
}
