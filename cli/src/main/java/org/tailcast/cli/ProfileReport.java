package org.tailcast.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.cast.CastDescription;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.inspect.CastSite;
import org.tailcast.vm.internal.inspect.Profile;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The report of {@code --profile}. */
final class ProfileReport implements RunReports.Part {
  private static final int MOST_ROWS = 30;
  private static final int WIDEST_TYPE = 40;

  private final List<CastSite> sites;
  private final CastSystem system;
  private final Set<String> kept = new HashSet<>();

  /** {@code optimised} is the same program as it is compiled for a run without a report. */
  ProfileReport(Profile profile, BytecodeModule module, BytecodeModule optimised) {
    sites = profile.sites();
    system = Semantics.open(module, new TupleLayouts());
    for (CastEntry cast : optimised.casts()) {
      kept.add(key(cast.label()));
    }
  }

  /** Two compilations share no objects, so their labels are never equal. */
  private static String key(BlameLabel label) {
    Span span = label.span();
    return span.file().name() + ":" + span.start() + ":" + span.end() + ":" + label.text();
  }

  private boolean isOptimisedAway(CastSite site) {
    return site.entry() != null && !kept.contains(key(site.label()));
  }

  private @Nullable CastDescription describe(CastSite site) {
    CastEntry entry = site.entry();
    return entry == null ? null : system.describe(entry.source(), entry.target());
  }

  @Override
  public String table() {
    if (sites.isEmpty()) {
      return "no casts were reached\n";
    }
    TextTable table = new TextTable(4);
    table.add("checks", "wrappers", "uses", "compositions", "position", "on", "cast");
    List<CastSite> shown = sites.subList(0, Math.min(sites.size(), MOST_ROWS));
    for (CastSite site : shown) {
      BlameLabel label = site.label();
      table.add(
          Long.toString(site.checks()),
          Long.toString(site.wrappers()),
          Long.toString(site.uses()),
          Long.toString(site.compositions()),
          label.span() + (isOptimisedAway(site) ? " *" : ""),
          label.written() ? '"' + label.text() + '"' : label.text(),
          types(describe(site)));
    }
    table.add(
        sum(CastSite::checks),
        sum(CastSite::wrappers),
        sum(CastSite::uses),
        sum(CastSite::compositions),
        "in all",
        "",
        "");
    return table
        + (shown.size() < sites.size()
            ? "These are the first "
                + shown.size()
                + " of "
                + sites.size()
                + " casts; --json lists them all.\n"
            : "")
        + (shown.stream().anyMatch(this::isOptimisedAway)
            ? "* The optimiser removes this cast from a run without --profile.\n"
            : "");
  }

  private String sum(ToLongFunction<CastSite> count) {
    return Long.toString(sites.stream().mapToLong(count).sum());
  }

  private static String types(@Nullable CastDescription cast) {
    if (cast == null) {
      return "between run-time types";
    }
    String source = cast.source();
    return (source == null ? "" : brief(source) + " ") + "to " + brief(cast.target());
  }

  private static String brief(String type) {
    return type.codePointCount(0, type.length()) <= WIDEST_TYPE
        ? type
        : type.substring(0, type.offsetByCodePoints(0, WIDEST_TYPE - 3)) + "...";
  }

  @Override
  public void addTo(JsonObject report) {
    JsonArray rows = new JsonArray();
    for (CastSite site : sites) {
      BlameLabel label = site.label();
      CastDescription cast = describe(site);
      JsonObject row = new JsonObject();
      row.addProperty("file", label.span().file().name());
      row.addProperty("line", label.span().line());
      row.addProperty("column", label.span().column());
      row.addProperty("label", label.written() ? label.text() : null);
      row.addProperty("on", label.written() ? null : label.text());
      row.addProperty("from", cast == null ? null : cast.source());
      row.addProperty("to", cast == null ? null : cast.target());
      row.addProperty("checks", site.checks());
      row.addProperty("wrappers", site.wrappers());
      row.addProperty("uses", site.uses());
      row.addProperty("compositions", site.compositions());
      row.addProperty("optimisedAway", isOptimisedAway(site));
      rows.add(row);
    }
    report.add("sites", rows);
  }
}
