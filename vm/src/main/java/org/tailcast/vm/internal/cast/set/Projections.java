package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Cell;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;

/** What one chain derives for the components of pairs and the fields of records. */
final class Projections {
  private static final int TABLE_LIMIT = 1_000;

  private final Chain chain;

  /** The type of each link; then the one at which the value was held, if the chain has that. */
  private final CheckedType[] wholes;

  /** The chain without that last type, if it has one. It is more often uniform. */
  private final @Nullable Chain unheld;

  private final Map<List<CheckedType>, Chain> byParts = new HashMap<>();

  /** For each place of a shape, its chain, once that is known not to depend on the record. */
  private final ByShape<@Nullable Chain[]> uniformFields =
      new ByShape<>(shape -> new Chain[shape.size()]);

  Projections(Chain chain) {
    this.chain = chain;
    CheckedType held = chain.links.get(0).held;
    wholes =
        Stream.concat(chain.links.stream().map(link -> link.fit), Stream.ofNullable(held))
            .toArray(CheckedType[]::new);
    unheld =
        held == null
            ? null
            : chain.system.chain(chain.links.stream().map(Link::withoutHeld).toList());
  }

  /** Whether all pairs get the same chains. */
  boolean isUniformOnPairs() {
    for (CheckedType whole : wholes) {
      if (!whole.firstRule().isUniform()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the type at which a part was held cannot matter, as nothing in it needs a guard. */
  private boolean needsNoGuard(Object part) {
    int annotation = Chain.annotationOf(part);
    return annotation != Annotated.NONE
        ? !chain.system.isVariable(annotation)
        : !(part instanceof Pair || part instanceof RecordValue || part instanceof Cell);
  }

  Chain onComponent(Pair pair, boolean isFirst) {
    if (unheld != null && !isUniformOnPairs() && needsNoGuard(isFirst ? pair.first : pair.second)) {
      return isFirst ? unheld.onFirst(pair) : unheld.onSecond(pair);
    }
    CheckedType[] parts = new CheckedType[wholes.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          isFirst
              ? wholes[i].firstRule().select(pair.second)
              : wholes[i].secondRule().select(pair.first);
    }
    return derive(parts);
  }

  Chain onField(RecordValue record, int place) {
    Chain known = uniformFields.get(record.shape)[place];
    return known != null ? known : findField(record, place);
  }

  private Chain findField(RecordValue record, int place) {
    CheckedType[] parts = new CheckedType[wholes.length];
    boolean isUniform = true;
    for (int i = 0; i < parts.length; i++) {
      Rows rows = wholes[i].rows(record.shape);
      parts[i] = rows.field(record, place);
      isUniform &= rows.isUniform();
    }
    Chain derived = derive(parts);
    uniformFields.get(record.shape)[place] = isUniform ? derived : null;
    return derived;
  }

  private Chain derive(CheckedType[] parts) {
    Chain derived = byParts.get(Arrays.asList(parts));
    if (derived == null) {
      List<Link> links = new ArrayList<>();
      for (Link link : chain.links) {
        links.add(link.derive(parts[links.size()]));
      }
      if (parts.length > links.size()) {
        links.set(0, links.get(0).heldAs(parts[links.size()]));
      }
      if (byParts.size() > TABLE_LIMIT) {
        byParts.clear();
      }
      derived = chain.system.chain(links);
      byParts.put(Arrays.asList(parts), derived);
    }
    return derived;
  }
}
