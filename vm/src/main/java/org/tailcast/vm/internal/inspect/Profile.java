package org.tailcast.vm.internal.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.link.Linker;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Statistics;

/**
 * The counts of one run by cast site. One site is current at a time, and is charged with the
 * wrappers and compositions that are made until the next one takes over.
 */
public final class Profile {
  private final List<CastEntry> pool;
  private final CastCounter counter;
  private final Statistics statistics;
  private final Map<List<Object>, CastSite> known = new HashMap<>();

  /** By number less one, since 0 stands for no site. */
  private final List<CastSite> sites = new ArrayList<>();

  private final Map<Operation, List<CastSite>> byOperation = new HashMap<>();
  private long wrappersCharged;
  private long compositionsCharged;

  Profile(List<CastEntry> pool, CastCounter counter, Statistics statistics) {
    this.pool = pool;
    this.counter = counter;
    this.statistics = statistics;
  }

  /** The sites that were reached, the most costly first, and then in the order of the source. */
  public List<CastSite> sites() {
    switchTo(current());
    List<CastSite> sorted = new ArrayList<>(sites);
    sorted.sort(
        Comparator.comparingLong(CastSite::total)
            .reversed()
            .thenComparing(site -> site.label().span().file().name())
            .thenComparingInt(site -> site.label().span().start()));
    return sorted;
  }

  /** Counts each of the nested casts that an instruction stands for. The outermost takes over. */
  void reach(Operation operation) {
    for (CastSite site : byOperation.computeIfAbsent(operation, this::sitesOf)) {
      site.checks++;
      switchTo(site.number);
    }
  }

  void use(CastCarrier wrapper) {
    switchTo(wrapper.origin());
    if (wrapper.origin() != 0) {
      sites.get(wrapper.origin() - 1).uses++;
    }
  }

  int current() {
    return counter.site();
  }

  void switchTo(int next) {
    if (current() != 0) {
      CastSite site = sites.get(current() - 1);
      site.wrappers += counter.wrappers() - wrappersCharged;
      site.compositions += statistics.compositions() - compositionsCharged;
    }
    wrappersCharged = counter.wrappers();
    compositionsCharged = statistics.compositions();
    counter.setSite(next);
  }

  private List<CastSite> sitesOf(Operation operation) {
    if (operation.opcode() == Opcode.VIEW) {
      return List.of(site(Linker.accessLabel(operation), null));
    }
    int index =
        operation.instruction().operand(operation.opcode().operands().indexOf(Operand.CAST));
    if (operation.opcode() == Opcode.CAST_MAKE) {
      return List.of(site(pool.get(index).label(), null));
    }
    List<CastSite> nested = new ArrayList<>();
    for (; index != CastEntry.LAST; index = pool.get(index).next()) {
      nested.add(site(pool.get(index).label(), pool.get(index)));
    }
    return nested;
  }

  /** One cast of the source is in the pool once for each chain that it is part of. */
  private CastSite site(BlameLabel label, @Nullable CastEntry entry) {
    List<Object> key =
        entry == null ? List.of(label) : List.of(label, entry.source(), entry.target());
    CastSite site = known.get(key);
    if (site == null) {
      site = new CastSite(sites.size() + 1, label, entry);
      known.put(key, site);
      sites.add(site);
    }
    return site;
  }
}
