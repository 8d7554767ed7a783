package org.tailcast.lattice.internal;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** The two plots of a sweep, as SVG that follows the reader's choice of light or dark. */
public final class Plots {
  /** The cumulative curve always shows the slowdowns that the table names. */
  private static final double LEAST_REACH = 3;

  private static final String STYLE =
      """
      <style>
      .paper { fill: #fff; }
      .heading { font: 600 14px system-ui, sans-serif; fill: #1f2328; }
      .label { font: 12px system-ui, sans-serif; fill: #59636e; }
      .grid { fill: none; stroke: #d8dee4; }
      .untyped { fill: none; stroke: #59636e; stroke-dasharray: 5 4; }
      .curve { fill: none; stroke: #0969da; stroke-width: 2; }
      .same { fill: #0969da; fill-opacity: .75; }
      .other { fill: none; stroke: #cf222e; stroke-width: 2; }
      @media (prefers-color-scheme: dark) {
        .paper { fill: #0d1117; }
        .heading { fill: #e6edf3; }
        .label { fill: #9198a1; }
        .grid { stroke: #30363d; }
        .untyped { stroke: #9198a1; }
        .curve { stroke: #58a6ff; }
        .same { fill: #58a6ff; }
        .other { stroke: #ff7b72; }
      }
      </style>
      """;

  private Plots() {}

  /** One image with both. */
  public static String together(Sweep sweep) {
    String second = "<g transform=\"translate(" + Chart.WIDTH + ")\">\n" + curve(sweep) + "</g>\n";
    return image(2, "Times of the variants of " + sweep.plan().file(), times(sweep) + second);
  }

  /** An image for each, so that a narrow page can stack them. */
  static String separately(Sweep sweep) {
    return image(1, "Time against share of types", times(sweep).toString())
        + image(1, "Share of variants within a slowdown", curve(sweep).toString());
  }

  private static String image(int charts, String title, String content) {
    int width = charts * Chart.WIDTH;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
        + (" width=\"" + width + "\" height=\"" + Chart.HEIGHT + "\"")
        + (" viewBox=\"0 0 " + width + " " + Chart.HEIGHT + "\">\n")
        + ("<title>" + Markup.escape(title) + "</title>\n")
        + STYLE
        + "<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n"
        + content
        + "</svg>\n";
  }

  private static Chart times(Sweep sweep) {
    double longest =
        sweep.measurements().stream().mapToDouble(Measurement::seconds).max().orElseThrow();
    Chart chart =
        new Chart(
            "Time of each variant (dashed: untyped)",
            Chart.Axis.percent("types kept"),
            Chart.Axis.reaching(longest * 1.05, "seconds", ""));
    chart.line("untyped", 0, sweep.untyped().seconds(), 100, sweep.untyped().seconds());
    for (Measurement each : sweep.measurements()) {
      String fault = each.contradicts(sweep.expected()) ? ", different answer" : "";
      String remark = each.answer() == null ? ", cut off" : fault;
      String tip =
          String.format(
              Locale.ROOT, "variant %d: %.3f s%s", each.variant(), each.seconds(), remark);
      chart.dot(remark.isEmpty() ? "same" : "other", each.share() * 100, each.seconds(), tip);
    }
    return chart;
  }

  private static Chart curve(Sweep sweep) {
    double[] slowdowns =
        sweep.timed().stream()
            .filter(each -> each.answer() != null)
            .mapToDouble(sweep::slowdown)
            .sorted()
            .toArray();
    double reach = DoubleStream.of(slowdowns).reduce(LEAST_REACH, Math::max);
    Chart.Axis across = Chart.Axis.reaching(reach, "time over that of the untyped program", "×");
    Chart chart = new Chart("Variants within a slowdown", across, Chart.Axis.percent("variants"));
    chart.line("untyped", 1, 0, 1, 100);
    double rise = 100.0 / sweep.timed().size();
    DoubleStream.Builder points = DoubleStream.builder().add(0).add(0);
    for (int i = 0; i < slowdowns.length; i++) {
      points.add(slowdowns[i]).add(i * rise).add(slowdowns[i]).add((i + 1) * rise);
    }
    chart.line("curve", points.add(across.end()).add(slowdowns.length * rise).build().toArray());
    return chart;
  }
}
