package org.tailcast.vm.internal.value;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.RunError;

/** A total order on immutable data, and a hash that agrees with equality. Neither recurses. */
final class Ordering {
  /** Values of different kinds are in this order. */
  private static final List<Kind> KINDS =
      List.of(
          Kind.UNIT,
          Kind.ATOM,
          Kind.INTEGER,
          Kind.FLOAT,
          Kind.CHARACTER,
          Kind.STRING,
          Kind.PAIR,
          Kind.RECORD);

  private static final long MIX = 0x9e3779b97f4a7c15L;

  private Ordering() {}

  /** -1, 0 or 1. Pairs go from left to right, and records by their labels and then their fields. */
  static long compare(Object leftRoot, Object rightRoot) {
    if (leftRoot instanceof Long x && rightRoot instanceof Long y) {
      return Long.compare(x, y);
    }
    Deque<Object> waiting = null;
    Object left = leftRoot;
    Object right = rightRoot;
    while (true) {
      int order = compareHeads(left, right);
      if (order != 0) {
        return Integer.signum(order);
      }
      List<Object> lefts = parts(left);
      List<Object> rights = parts(right);
      for (int i = lefts.size() - 1; i >= 0; i--) {
        waiting = waiting == null ? new ArrayDeque<>() : waiting;
        waiting.push(rights.get(i));
        waiting.push(lefts.get(i));
      }
      if (waiting == null || waiting.isEmpty()) {
        return 0;
      }
      left = waiting.pop();
      right = waiting.pop();
    }
  }

  private static int compareHeads(Object left, Object right) {
    Kind kind = Kind.of(left);
    Kind other = Kind.of(right);
    int rank = rank(kind);
    if (kind != other) {
      return rank - rank(other);
    }
    return switch (kind) {
      case ATOM -> ((String) left).compareTo((String) right);
      case INTEGER -> Numbers.big(left).compareTo(Numbers.big(right));
      // Adding zero makes the two zeros one. A NaN comes last, and equals itself.
      case FLOAT -> Double.compare((Double) left + 0.0, (Double) right + 0.0);
      case CHARACTER -> ((CodePoint) left).code() - ((CodePoint) right).code();
      case STRING -> ((Text) left).compareWith((Text) right);
      case RECORD -> compareShapes(RecordValue.shapeOf(left), RecordValue.shapeOf(right));
      default -> 0;
    };
  }

  private static int compareShapes(Shape left, Shape right) {
    return left == right
        ? 0
        : Arrays.compare(
            left.labels().toArray(String[]::new), right.labels().toArray(String[]::new));
  }

  private static int rank(Kind kind) {
    int rank = KINDS.indexOf(kind);
    if (rank < 0) {
      throw new RunError(kind.plural() + " have no order");
    }
    return rank;
  }

  /** Taken from behind any cast, as no function in them is called. */
  private static List<Object> parts(Object value) {
    Pair pair = Pair.behind(value);
    if (pair != null) {
      return List.of(pair.first, pair.second);
    }
    RecordValue record = RecordValue.behind(value);
    return record == null ? List.of() : record.parts();
  }

  /** From 0 to below 2^30, and the same in every run. */
  static long hash(Object root) {
    long hash = hashOfHead(root) * MIX;
    if (!(root instanceof Long) && !(root instanceof Text)) {
      Deque<Object> waiting = new ArrayDeque<>(parts(root));
      while (!waiting.isEmpty()) {
        Object next = waiting.removeLast();
        hash = (Long.rotateLeft(hash, Integer.SIZE - 1) + hashOfHead(next)) * MIX;
        waiting.addAll(parts(next));
      }
    }
    return hash >>> (Integer.SIZE + 2);
  }

  private static long hashOfHead(Object value) {
    if (value instanceof Long small) {
      return small;
    }
    Kind kind = Kind.of(value);
    return switch (kind) {
      case ATOM, INTEGER, STRING -> value.hashCode();
      case FLOAT -> Double.hashCode((Double) value + 0.0);
      case CHARACTER -> ((CodePoint) value).code();
      default -> rank(kind);
    };
  }
}
