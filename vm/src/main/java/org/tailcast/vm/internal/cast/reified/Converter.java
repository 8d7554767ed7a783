package org.tailcast.vm.internal.cast.reified;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.reified.TypeWriter;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Pair;

/** Applies one step to a value: the table of casts. */
final class Converter {
  private final Dialect dialect;
  private final TypeTable table;
  private final Tags tags;
  private final Computation computation;
  private final Proxies proxies;
  private final Layout pairs;

  Converter(
      Dialect dialect, TypeTable table, Computation computation, Proxies proxies, Layout pairs) {
    this.dialect = dialect;
    this.table = table;
    this.computation = computation;
    this.proxies = proxies;
    this.pairs = pairs;
    tags = new Tags(dialect, table);
  }

  /** A pair whose parts are still to be cast. Pairs can nest as deep as a {@code natrec} is. */
  private static final class Unfinished {
    final TypeValue source;
    final TypeValue target;
    final Block pair;
    @Nullable TypeValue tag;

    Unfinished(TypeValue source, TypeValue target, Block pair) {
      this.source = source;
      this.target = target;
      this.pair = pair;
    }
  }

  /** A pair that waits for its second part. It no longer holds its types, which may be many. */
  private record Half(Object first, @Nullable TypeValue tag) {}

  Object convert(TypeValue source, TypeValue target, BlameLabel label, Object value) {
    Object result = start(source, target, label, value);
    return result instanceof Unfinished pair ? finish(pair, label) : result;
  }

  private Object start(TypeValue from, TypeValue to, BlameLabel label, Object value) {
    TypeValue source = computation.evaluate(from);
    TypeValue target = computation.evaluate(to);
    if (source.isDynamic()) {
      return target.isDynamic() ? value : project(source, target, label, value);
    }
    if (!target.isDynamic()) {
      return bridge(source, target, label, value);
    }
    if (target.head() == Head.BOX) {
      return new Boxed(value, source, label);
    }
    TypeValue ground = table.ground(source);
    Object result = bridge(source, ground, label, value);
    if (result instanceof Unfinished pair) {
      pair.tag = ground;
      return pair;
    }
    return tags.inject(result, ground);
  }

  private Object project(TypeValue source, TypeValue target, BlameLabel label, Object value) {
    TypeValue tag = tags.of(value);
    Object content = Boxed.content(value);
    if (!(value instanceof Boxed boxed) || boxed.label() == null || !tag.matches(target)) {
      return bridge(tag, target, label, content);
    }
    if (source.head() != Head.BOX) {
      TypeValue ground = table.ground(tag);
      return bridge(ground, target, label, convert(tag, ground, boxed.label(), content));
    }
    if (tag != target) {
      throw blame(tag, target, label, content);
    }
    return content;
  }

  /** Between two types that are in head normal form, and not dynamic. */
  private Object bridge(TypeValue source, TypeValue target, BlameLabel label, Object value) {
    if (source.isPlain() && source.isBelow(target)) {
      return value;
    }
    if (!source.matches(target)) {
      throw blame(source, target, label, value);
    }
    return switch (source.head()) {
      case PAIR -> new Unfinished(source, target, Block.of(value, pairs));
      case LIST -> convertList(source.part(0), target.part(0), label, value);
      default -> proxies.wrap(value, source, target, label);
    };
  }

  private Object finish(Unfinished outermost, BlameLabel label) {
    Deque<Object> waiting = new ArrayDeque<>();
    Object result = outermost;
    do {
      if (result instanceof Unfinished next) {
        waiting.push(next);
        result = start(next.source.part(0), next.target.part(0), label, next.pair.reference0);
      } else if (waiting.peek() instanceof Unfinished top) {
        waiting.pop();
        waiting.push(new Half(result, top.tag));
        TypeValue source = computation.second(top.source, top.pair.reference0);
        result = start(source, computation.second(top.target, result), label, top.pair.reference1);
      } else {
        Half half = (Half) waiting.pop();
        result = pairs.pack(new Object[] {half.first(), result});
        result = half.tag() == null ? result : tags.inject(result, half.tag());
      }
    } while (!waiting.isEmpty());
    return result;
  }

  private Object convertList(TypeValue source, TypeValue target, BlameLabel label, Object list) {
    List<Object> elements = new ArrayList<>();
    Object result = list;
    for (; result instanceof Pair cell; result = cell.second) {
      elements.add(convert(source, target, label, cell.first));
    }
    for (int i = elements.size() - 1; i >= 0; i--) {
      result = Pair.of(elements.get(i), result);
    }
    return result;
  }

  private Blame blame(TypeValue source, TypeValue target, BlameLabel label, Object value) {
    return new Blame(
        label, TypeWriter.brief(target, dialect), ValueWriter.describe(value, source, dialect));
  }

  /** True only if the step cannot fail on the value, and takes no time to speak of. */
  boolean surelyPasses(Step step, Object value) {
    TypeValue source = step.source().isDynamic() ? tags.of(value) : step.source();
    TypeValue target = step.target().isDynamic() ? source : step.target();
    return source.isPlain()
        && target.isPlain()
        && (source.partCount() == 0
            ? source.isBelow(target)
            : source.head() == Head.FUNCTION
                && target.head() == Head.FUNCTION
                && step.source().head() != Head.BOX);
  }

  /** For the steps between a ground type and the dynamic type, a record that does just that. */
  Conversion specialize(Step step, Conversion general) {
    boolean injects = step.target().head() == Head.DYNAMIC;
    TypeValue ground = injects ? step.source() : step.target();
    if ((!injects && step.source().head() != Head.DYNAMIC)
        || !ground.isPlain()
        || ground != table.ground(ground)) {
      return general;
    }
    Class<?> sort = tags.classOf(ground);
    if (sort != null) {
      return new ExpectSort(sort, general);
    }
    return injects ? new Tag(ground) : new ExpectTag(ground, general);
  }

  private record ExpectSort(Class<?> sort, Conversion otherwise) implements Conversion {
    @Override
    public Object apply(Object value) {
      return sort.isInstance(value) ? value : otherwise.apply(value);
    }
  }

  private record Tag(TypeValue ground) implements Conversion {
    @Override
    public Object apply(Object value) {
      return new Boxed(value, ground, null);
    }
  }

  private record ExpectTag(TypeValue ground, Conversion otherwise) implements Conversion {
    @Override
    public Object apply(Object value) {
      return (value instanceof Boxed boxed && boxed.type() == ground)
          ? boxed.value()
          : otherwise.apply(value);
    }
  }
}
