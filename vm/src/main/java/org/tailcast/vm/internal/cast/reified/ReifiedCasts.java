package org.tailcast.vm.internal.cast.reified;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Caller;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.cast.CastDescription;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.cast.TypeValues;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeLoader;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.reified.TypeWriter;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Combinator;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The semantics {@code grady} and {@code ldlc}, for one run. */
public final class ReifiedCasts implements CastSystem, TypeValues {
  final Composer composer;
  final Proxies proxies;
  final Converter converter;

  private final Dialect dialect;
  private final TypeTable table = new TypeTable();
  private final Computation computation = new Computation(table);
  private final List<TypeValue> pool;

  /** Throws a {@link Rejection} if the pool holds something that is no type of this package. */
  public ReifiedCasts(List<TypeEntry> entries, TupleLayouts layouts, Dialect dialect) {
    this.dialect = dialect;
    pool = TypeLoader.load(entries, table);
    composer = new Composer(this, table);
    proxies = new Proxies(dialect, composer, computation);
    Layout pairs = layouts.of(List.of(Representation.REFERENCE, Representation.REFERENCE));
    converter = new Converter(dialect, table, computation, proxies, pairs);
  }

  @Override
  public Cast cast(int source, int target, BlameLabel label) {
    return composer.cast(pool.get(source), pool.get(target), label);
  }

  /** Tells a label from other labels, or a list that has elements from an empty one. */
  @Override
  public TypeTest test(int type) {
    TypeValue wanted = pool.get(type);
    if (wanted.head() == Head.LABELS && wanted.labels().size() == 1) {
      return new IsLabel(Atoms.named(wanted.entryName().substring(1)));
    }
    if (wanted.head() == Head.PAIR) {
      return new IsCell();
    }
    throw Rejection.malformed("its semantics cannot test for " + write(wanted));
  }

  private record IsLabel(Object atom) implements TypeTest {
    @Override
    public boolean test(Object value) {
      return value == atom;
    }
  }

  private record IsCell() implements TypeTest {
    @Override
    public boolean test(Object value) {
      return value instanceof Pair;
    }
  }

  @Override
  public void addTypes(List<TypeEntry> entries) {
    pool.addAll(TypeLoader.load(entries, table));
  }

  @Override
  public String show(Object dynamic) {
    return ValueWriter.show(dynamic, dialect);
  }

  @Override
  public CastDescription describe(int source, int target) {
    return new CastDescription(write(pool.get(source)), write(pool.get(target)), null);
  }

  String write(TypeValue type) {
    return TypeWriter.brief(type, dialect);
  }

  @Override
  public CastCounter counter() {
    return proxies.counter;
  }

  @Override
  public TypeValues typeValues(Caller caller) {
    computation.runWith(caller);
    return this;
  }

  @Override
  public Object type(int type) {
    return pool.get(type);
  }

  @Override
  public Combinator typeMaker(int template) {
    TypeValue like = pool.get(template);
    return new Site() {
      @Override
      Object make(Object[] operands) {
        TypeValue[] parts = new TypeValue[operands.length];
        for (int i = 0; i < parts.length; i++) {
          Head ifClosure = like.part(i).head() == Head.FAMILY ? Head.FAMILY : Head.COMPUTED;
          parts[i] = computation.typeOf(operands[i], ifClosure);
        }
        return parts.length == 0 ? like : table.of(like.head(), parts);
      }
    };
  }

  @Override
  public Combinator castMaker(BlameLabel label) {
    return new Site() {
      @Override
      Object make(Object[] operands) {
        TypeValue source = computation.typeOf(operands[0], Head.COMPUTED);
        return composer.cast(source, computation.typeOf(operands[1], Head.COMPUTED), label);
      }
    };
  }

  @Override
  public Combinator shower() {
    return operands -> new Text(ValueWriter.show(operands[0], dialect));
  }

  /** An instruction that remembers its last result, since it mostly sees the same types again. */
  private abstract static class Site implements Combinator {
    private Object[] lastOperands = {};
    private @Nullable Object lastResult;

    abstract Object make(Object[] operands);

    @Override
    public final Object apply(Object[] operands) {
      if (lastResult == null || !seesAgain(operands)) {
        lastResult = make(operands);
        lastOperands = operands.clone();
      }
      return lastResult;
    }

    private boolean seesAgain(Object[] operands) {
      for (int i = 0; i < operands.length; i++) {
        if (!Computation.areSameType(operands[i], lastOperands[i])) {
          return false;
        }
      }
      return true;
    }
  }
}
