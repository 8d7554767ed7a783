package org.tailcast.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.cast.CastDescription;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The report of {@code check --casts}. */
final class CastListing {
  private CastListing() {}

  static String of(BytecodeModule module) {
    if (module.casts().isEmpty()) {
      return "no casts\n";
    }
    CastSystem system = Semantics.open(module, new TupleLayouts());
    boolean hasPolarity = Semantics.spelled(module.semantics()) == Semantics.TDOS_LAZY;
    List<CastEntry> casts = new ArrayList<>(module.casts());
    casts.sort(
        Comparator.<CastEntry>comparingInt(
                cast -> module.sources().indexOf(cast.label().span().file()))
            .thenComparingInt(cast -> cast.label().span().start()));
    TextTable table = new TextTable();
    table.add("position", "on", "from", "to", "blame");
    for (CastEntry cast : casts) {
      CastDescription description = system.describe(cast.source(), cast.target());
      BlameLabel label = cast.label();
      table.add(
          label.span().toString(),
          label.written() ? '"' + label.text() + '"' : label.text(),
          Objects.requireNonNullElse(description.source(), "-"),
          description.target(),
          verdict(description.mayBlame(), hasPolarity));
    }
    return table.toString();
  }

  private static String verdict(@Nullable Set<Blame.Fault> mayBlame, boolean hasPolarity) {
    if (mayBlame == null) {
      return "no theorem";
    }
    if (mayBlame.isEmpty()) {
      return "never (safe)";
    }
    return hasPolarity
        ? mayBlame.stream()
            .map(Blame.Fault::party)
            .collect(Collectors.joining(" or ", "possible: ", ""))
        : "possible";
  }
}
