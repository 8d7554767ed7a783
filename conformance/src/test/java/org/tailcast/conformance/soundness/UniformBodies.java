package org.tailcast.conformance.soundness;

import static org.tailcast.conformance.sets.StaticType.RECORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Demands;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.sets.Subtyping;

/** Searches for one body that has every arrow of an overload, without testing its argument. */
record UniformBodies(Dice dice, Subtyping sets, Eliminations rules) {
  private static final int LONGEST_PATH = 3;

  /** An expression, and its type under each arrow. */
  private record Path(String code, List<StaticType> types) {}

  Optional<String> find(String parameter, List<Arrow> arrows) {
    List<Path> paths = new ArrayList<>();
    extend(new Path(parameter, arrows.stream().map(Arrow::domain).toList()), LONGEST_PATH, paths);
    return find(paths, arrows.stream().map(Arrow::result).toList(), true);
  }

  private Optional<String> find(List<Path> paths, List<StaticType> wanted, boolean mayPair) {
    List<Path> fitting =
        paths.stream()
            .filter(
                path ->
                    IntStream.range(0, wanted.size())
                        .allMatch(i -> sets.isSubtype(path.types().get(i), wanted.get(i))))
            .toList();
    if (!fitting.isEmpty()) {
      return Optional.of(dice.pick(fitting).code());
    } else if (mayPair
        && wanted.stream().allMatch(type -> type instanceof Cell cell && cell.kind() == Kind.REF)) {
      return find(paths, map(wanted, type -> ((Cell) type).content()), false)
          .map(content -> "(ref " + content + ")");
    } else if (!mayPair || !wanted.stream().allMatch(StaticType.Pair.class::isInstance)) {
      return Optional.empty();
    }
    Optional<String> first = find(paths, map(wanted, type -> rules.component(type, true)), false);
    Optional<String> second = find(paths, map(wanted, type -> rules.component(type, false)), false);
    return first.flatMap(left -> second.map(right -> "(" + left + ", " + right + ")"));
  }

  private void extend(Path path, int length, List<Path> paths) {
    paths.add(path);
    if (length == 0) {
      return;
    }
    StaticType all = StaticType.union(path.types());
    if (sets.isSubtype(all, StaticType.PAIR)) {
      for (boolean isFirst : List.of(true, false)) {
        String code = (isFirst ? "(fst " : "(snd ") + path.code() + ")";
        List<StaticType> types = map(path.types(), type -> rules.component(type, isFirst));
        extend(new Path(code, types), length - 1, paths);
      }
    }
    if (sets.isSubtype(all, Types.REF)) {
      List<StaticType> types = map(path.types(), type -> new Demands(sets).read(type, Kind.REF));
      extend(new Path("(!" + path.code() + ")", types), length - 1, paths);
    } else if (sets.isSubtype(all, RECORD.with("a", StaticType.ANY))) {
      List<StaticType> types = map(path.types(), type -> rules.field(type, "a"));
      extend(new Path("(" + path.code() + ".a)", types), length - 1, paths);
    }
    for (String constant : Values.constants(sets, rules.domain(all))) {
      List<StaticType> types =
          map(path.types(), type -> rules.result(type, Printed.shape(constant)));
      extend(new Path("(" + path.code() + " " + constant + ")", types), length - 1, paths);
    }
  }

  private static List<StaticType> map(List<StaticType> types, UnaryOperator<StaticType> change) {
    return types.stream().map(change).toList();
  }
}
