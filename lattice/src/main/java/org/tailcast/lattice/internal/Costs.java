package org.tailcast.lattice.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Estimates which annotations the time depends on, by a least-squares fit of its logarithm to the
 * share of each that is kept. A sample may have fewer variants than annotations, so they enter the
 * fit one at a time, for as long as the next one stands out from the noise.
 */
final class Costs {
  private static final int MOST_SHOWN = 5;
  private static final int REFITS = 200;
  private static final double LEAST_FACTOR = 1.05;

  /** A program takes {@code factor} times as long with the annotation kept, or else removed. */
  record Cost(String position, String type, boolean whenKept, double factor) {}

  private final double[][] columns;
  private final double[] residuals;
  private final Map<Integer, Double> weights = new LinkedHashMap<>();

  private Costs(List<Plan.Annotation> annotations, List<Measurement> runs) {
    columns = new double[annotations.size()][];
    Arrays.setAll(columns, index -> column(index, annotations.get(index).size(), runs));
    residuals = centred(runs.stream().mapToDouble(run -> Math.log(run.seconds())).toArray());
  }

  /** The most costly comes first. */
  static List<Cost> estimate(List<Plan.Annotation> annotations, List<Measurement> runs) {
    Costs fit = new Costs(annotations, runs);
    fit.select();
    List<Cost> costs = new ArrayList<>();
    fit.weights.forEach(
        (index, weight) -> {
          Plan.Annotation each = annotations.get(index);
          costs.add(new Cost(each.position(), each.type(), weight > 0, Math.exp(Math.abs(weight))));
        });
    return costs.stream()
        .filter(cost -> cost.factor() >= LEAST_FACTOR && Double.isFinite(cost.factor()))
        .sorted(Comparator.comparingDouble(Cost::factor).reversed())
        .toList();
  }

  private void select() {
    while (weights.size() < Math.min(MOST_SHOWN, columns.length)) {
      int best =
          IntStream.range(0, columns.length)
              .filter(index -> !weights.containsKey(index))
              .boxed()
              .max(Comparator.comparingDouble(this::gain))
              .orElseThrow();
      if (!standsOut(gain(best))) {
        return;
      }
      weights.put(best, 0.0);
      for (int round = 0; round < REFITS; round++) {
        weights.replaceAll((index, weight) -> weight + absorb(columns[index]));
      }
    }
  }

  /** The best of many annotations explains some noise by chance, so the bar rises with them. */
  private boolean standsOut(double gain) {
    int freedom = Math.max(1, residuals.length - weights.size() - 2);
    double noise = (dot(residuals, residuals) - gain) / freedom;
    return gain > 0 && gain > (4 + 2 * Math.log(columns.length)) * noise;
  }

  /** By how much an annotation would lessen the sum of the squared residuals. */
  private double gain(int index) {
    return slope(columns[index]) * dot(columns[index], residuals);
  }

  private double slope(double[] column) {
    double spread = dot(column, column);
    return spread < 1e-12 ? 0 : dot(column, residuals) / spread;
  }

  private double absorb(double[] column) {
    double slope = slope(column);
    Arrays.setAll(residuals, row -> residuals[row] - slope * column[row]);
    return slope;
  }

  private static double[] column(int index, double size, List<Measurement> runs) {
    return centred(runs.stream().mapToDouble(run -> run.kept().get(index) / size).toArray());
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
