package org.tailcast.lattice.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What is said of a sweep, in words and tables that suit both a terminal and a page. */
public final class Report {
  private static final int DISAGREEMENTS_SHOWN = 10;

  /** A sentence, and the table under it, if any. The first row is the heading. */
  public record Section(String text, List<List<String>> rows) {}

  private final Sweep sweep;
  private final Plan plan;
  private final Summary summary;

  public Report(Sweep sweep) {
    this.sweep = sweep;
    plan = sweep.plan();
    summary = Summary.of(sweep);
  }

  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(new Section(introduction(), List.of()));
    if (!summary.sameAnswer()) {
      sections.add(disagreements());
    }
    sections.add(times());
    sections.add(shares());
    sections.add(costs());
    if (!plan.needed().isEmpty()) {
      List<List<String>> rows = table("position", "type");
      plan.needed().forEach(each -> rows.add(List.of(each.position(), each.type())));
      sections.add(new Section("Always kept, since the program is rejected without them:", rows));
    }
    if (plan.rejected() > 0) {
      String text = "Variants left out because the checker rejects them: " + plan.rejected() + ".";
      sections.add(new Section(text, List.of()));
    }
    return sections;
  }

  private String introduction() {
    int annotations = plan.annotations().size();
    return String.format(
        Locale.ROOT,
        "%s under %s: %s of %d %s%s.",
        plan.file(),
        plan.semantics(),
        plan.exhaustive()
            ? "all " + plan.variants() + " variants"
            : plan.variants() + " sampled variants (seed " + plan.options().seed() + ")",
        annotations,
        annotations == 1 ? "annotation" : "annotations",
        sweep.shard().equals(Shard.WHOLE)
            ? ""
            : "; part " + sweep.shard() + " has " + sweep.measurements().size() + " of them");
  }

  private Section disagreements() {
    List<Measurement> wrong = sweep.disagreeing();
    List<List<String>> rows = table("variant", "types kept", "exit", "last line, or failure");
    rows.add(List.of("expected", percent(1), "0", sweep.expected().lastLine()));
    for (Measurement each : wrong.subList(0, Math.min(wrong.size(), DISAGREEMENTS_SHOWN))) {
      Answer answer = Objects.requireNonNull(each.answer());
      rows.add(
          List.of(
              String.valueOf(each.variant()),
              percent(each.share()),
              String.valueOf(answer.exitCode()),
              answer.diagnostic().lines().findFirst().orElse(answer.lastLine())));
    }
    return new Section(
        String.format(
            Locale.ROOT,
            "DIFFERENT ANSWERS: %d of %d variants disagree with the typed program.",
            wrong.size(),
            sweep.measurements().size()),
        rows);
  }

  private Section times() {
    double untyped = summary.untypedSeconds();
    List<List<String>> rows = table("program", "seconds", "over untyped", "over typed");
    rows.add(timeRow("untyped", untyped));
    rows.add(timeRow("typed", summary.typedSeconds()));
    rows.add(timeRow("mean", summary.meanSlowdown() * untyped));
    String worst = "worst (variant " + summary.worstVariant() + ")";
    rows.add(timeRow(worst, summary.worstSlowdown() * untyped));
    String text = summary.sameAnswer() ? "All give the same answer." : "Times, without those:";
    if (summary.cutOff() > 0) {
      text =
          String.format(
              Locale.ROOT,
              "Cut off after %s s: %d. The mean and the worst are lower bounds.",
              plan.options().timeoutSeconds(),
              summary.cutOff());
    }
    return new Section(text, rows);
  }

  private List<String> timeRow(String name, double seconds) {
    return List.of(
        name,
        String.format(Locale.ROOT, "%.3f", seconds),
        String.format(Locale.ROOT, "%.2f", seconds / summary.untypedSeconds()),
        String.format(Locale.ROOT, "%.2f", seconds / summary.typedSeconds()));
  }

  private Section shares() {
    List<List<String>> rows = table("slowdown", "variants");
    for (Summary.Within each : summary.within()) {
      rows.add(
          List.of(
              String.format(Locale.ROOT, "at most %.1f", each.slowdown()), percent(each.share())));
    }
    return new Section("Against the untyped program:", rows);
  }

  private Section costs() {
    if (summary.costs().isEmpty()) {
      return new Section("No annotation has a cost that stands out.", List.of());
    }
    List<List<String>> rows = table("position", "type", "slower when", "times");
    for (Costs.Cost cost : summary.costs()) {
      String when = cost.whenKept() ? "kept" : "removed";
      rows.add(
          List.of(
              cost.position(),
              cost.type(),
              when,
              String.format(Locale.ROOT, "%.2f", cost.factor())));
    }
    return new Section("The annotations that cost most, by estimate:", rows);
  }

  Section variants() {
    List<List<String>> rows = table("variant", "types kept", "seconds", "slowdown", "answer");
    for (Measurement each : sweep.measurements()) {
      String verdict = each.contradicts(sweep.expected()) ? "different" : "same";
      rows.add(
          List.of(
              String.valueOf(each.variant()),
              percent(each.share()),
              String.format(Locale.ROOT, "%.3f", each.seconds()),
              String.format(Locale.ROOT, "%.2f", sweep.slowdown(each)),
              each.answer() == null ? "cut off" : verdict));
    }
    return new Section("Each variant:", rows);
  }

  private static List<List<String>> table(String... heading) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(heading));
    return rows;
  }

  /** Only the whole is 100%. */
  static String percent(double share) {
    return Math.min(Math.round(share * 100), share < 1 ? 99 : 100) + "%";
  }
}
