package org.tailcast.vm.internal.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.RunError;

/** Whether two tagged values are the same. */
public final class Data {
  private Data() {}

  public static boolean isFunction(Object value) {
    return Kind.of(value) == Kind.FUNCTION;
  }

  /** Structural equality, which is identity on cells, and an error on reaching a function. */
  public static boolean same(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      return x.longValue() == y.longValue();
    }
    return (Pair.behind(left) == null && RecordValue.behind(left) == null)
        ? sameLeaves(left, right)
        : sameTrees(left, right);
  }

  private static boolean sameLeaves(Object left, Object right) {
    requireEquality(Kind.of(left));
    requireEquality(Kind.of(right));
    Cell cell = Cell.behind(left);
    if (cell != null) {
      return cell == Cell.behind(right);
    }
    return (left instanceof Double x && right instanceof Double y)
        ? x.doubleValue() == y.doubleValue()
        : left.equals(right);
  }

  private static void requireEquality(Kind kind) {
    if (!kind.hasEquality()) {
      throw new RunError(kind.plural() + " cannot be compared");
    }
  }

  private static boolean sameTrees(Object leftRoot, Object rightRoot) {
    Deque<Object> waiting = new ArrayDeque<>(List.of(leftRoot, rightRoot));
    while (!waiting.isEmpty()) {
      Object left = waiting.pop();
      Object right = waiting.pop();
      Pair leftPair = Pair.behind(left);
      Pair rightPair = Pair.behind(right);
      RecordValue leftRecord = RecordValue.behind(left);
      RecordValue rightRecord = RecordValue.behind(right);
      if (leftPair != null && rightPair != null) {
        waiting.push(rightPair.second);
        waiting.push(leftPair.second);
        waiting.push(rightPair.first);
        waiting.push(leftPair.first);
      } else if (leftRecord != null
          && rightRecord != null
          && leftRecord.shape == rightRecord.shape) {
        for (int place = leftRecord.shape.size() - 1; place >= 0; place--) {
          waiting.push(rightRecord.field(place));
          waiting.push(leftRecord.field(place));
        }
      } else if (!sameLeaves(left, right)) {
        return false;
      }
    }
    return true;
  }
}
