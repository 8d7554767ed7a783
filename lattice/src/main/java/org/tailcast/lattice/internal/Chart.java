package org.tailcast.lattice.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The SVG elements of one plot. Both axes start at 0. */
final class Chart {
  static final int WIDTH = 450;
  static final int HEIGHT = 320;

  private static final int LEFT = 62;
  private static final int RIGHT = WIDTH - 22;
  private static final int TOP = 40;
  private static final int BOTTOM = HEIGHT - 50;

  /** An axis with {@code steps} intervals of a round size. */
  record Axis(String title, double step, int steps, String unit) {
    private static final int MOST_STEPS = 6;

    static Axis percent(String title) {
      return new Axis(title, 25, 4, "%");
    }

    static Axis reaching(double greatest, String title, String unit) {
      double least = greatest / MOST_STEPS;
      double power = Math.pow(10, Math.floor(Math.log10(least)));
      double step = power * (least <= 2 * power ? 2 : (least <= 5 * power ? 5 : 10));
      return new Axis(title, step, (int) Math.ceil(greatest / step), unit);
    }

    double end() {
      return step * steps;
    }

    String label(int tick) {
      BigDecimal value = new BigDecimal(step * tick, new MathContext(3));
      return value.stripTrailingZeros().toPlainString() + unit;
    }
  }

  private final StringBuilder elements = new StringBuilder();
  private final Axis across;
  private final Axis up;

  Chart(String title, Axis across, Axis up) {
    this.across = across;
    this.up = up;
    text(LEFT, TOP - 18, "start", "heading", title);
    for (int tick = 0; tick <= across.steps(); tick++) {
      double value = tick * across.step();
      line("grid", value, 0, value, up.end());
      text(x(value), BOTTOM + 18, "middle", "label", across.label(tick));
    }
    for (int tick = 0; tick <= up.steps(); tick++) {
      double value = tick * up.step();
      line("grid", 0, value, across.end(), value);
      text(LEFT - 8, y(value) + 4, "end", "label", up.label(tick));
    }
    text((LEFT + RIGHT) / 2.0, HEIGHT - 12, "middle", "label", across.title());
    elements.append("<g transform=\"rotate(-90)\">");
    text(-(TOP + BOTTOM) / 2.0, 16, "middle", "label", up.title());
    elements.append("</g>\n");
  }

  /** Joins points, which are given as x, y, x, y and so on. */
  void line(String style, double... points) {
    elements.append("<polyline class=\"" + style + "\" points=\"");
    for (int i = 0; i < points.length; i += 2) {
      elements.append(number(x(points[i])) + "," + number(y(points[i + 1])) + " ");
    }
    elements.append("\"/>\n");
  }

  void dot(String style, double x, double y, String tip) {
    elements.append(
        "<circle class=\"%s\" cx=\"%s\" cy=\"%s\" r=\"3.5\"><title>%s</title></circle>\n"
            .formatted(style, number(x(x)), number(y(y)), Markup.escape(tip)));
  }

  private void text(double x, double y, String anchor, String style, String content) {
    elements.append(
        "<text class=\"%s\" x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
            .formatted(style, number(x), number(y), anchor, Markup.escape(content)));
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * value / across.end();
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * value / up.end();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  @Override
  public String toString() {
    return elements.toString();
  }
}
