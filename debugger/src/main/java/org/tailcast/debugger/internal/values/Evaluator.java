package org.tailcast.debugger.internal.values;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RefCell;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Selector;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/** Evaluates a {@link Term} in a frame. The run is afterwards as it was before. */
public final class Evaluator {
  static final Set<String> BUILT_IN =
      Set.of("not", "fst", "snd", "unbox", "length", "vector-length", "vector-ref", "tuple-proj");

  private static final long MOST_INSTRUCTIONS = 20_000_000;

  private static final Set<Opcode> EFFECTS = effects();

  private final Timeline timeline;
  private final Scope scope;
  private long instructionsLeft = MOST_INSTRUCTIONS;

  /** Whether the program's code may run, because what it changes will be undone. */
  private boolean mayRun;

  /** Evaluation starts again, this time with a snapshot to go back to. */
  private static final class NeedsCode extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NeedsCode() {
      super(null, null, false, false);
    }
  }

  public Evaluator(Timeline timeline, Scope scope) {
    this.timeline = timeline;
    this.scope = scope;
  }

  private static Set<Opcode> effects() {
    Set<Opcode> effects = EnumSet.range(Opcode.READ_INT, Opcode.TIMER_READ);
    effects.addAll(List.of(Opcode.READ_LINE, Opcode.PRINT_STRING, Opcode.SYSTEM, Opcode.DEFINE));
    return effects;
  }

  /** Throws a {@link DebugError} if it has no value. */
  public Value evaluate(Term term) {
    try {
      return reporting(term);
    } catch (NeedsCode needed) {
      mayRun = true;
      return timeline.undoing(() -> reporting(term));
    }
  }

  public boolean holds(Term condition) {
    return isTrue(evaluate(condition));
  }

  private Value reporting(Term term) {
    try {
      return value(term);
    } catch (Failure failure) {
      throw new DebugError(String.valueOf(failure.getMessage()));
    } catch (StackOverflowError | OutOfMemoryError full) {
      throw new DebugError("the expression needs too much memory");
    }
  }

  private Value value(Term term) {
    if (term instanceof Term.Literal literal) {
      return Value.of(literal.value());
    }
    if (term instanceof Term.Name name) {
      Value found = scope.find(name.name());
      if (found == null || found.object() == null) {
        throw new DebugError("there is no " + name.name() + " in this frame");
      }
      return Thunk.peek(found.object()) instanceof Thunk thunk ? run(thunk, List.of()) : found;
    }
    if (term instanceof Term.Group group) {
      Value value = value(group.term());
      Routine routine =
          group.term() instanceof Term.Name ? Routine.ofClosure(value.bare().object()) : null;
      return (routine != null && routine.function().closureSignature().parameters().isEmpty())
          ? call(value, List.of())
          : value;
    }
    Term.Call call = (Term.Call) term;
    if (call.function() instanceof Term.Name name && scope.find(name.name()) == null) {
      return operation(name.name(), call.arguments());
    }
    return call(value(call.function()), call.arguments().stream().map(this::value).toList());
  }

  private Value operation(String name, List<Term> operands) {
    return switch (name) {
      case "&&", "and" -> truth(operands.stream().allMatch(operand -> isTrue(value(operand))));
      case "||", "or" -> truth(operands.stream().anyMatch(operand -> isTrue(value(operand))));
      default -> {
        List<Value> values = operands.stream().map(this::value).toList();
        if (values.isEmpty() || values.size() > 2) {
          throw unknown(name, values.size());
        }
        yield values.size() == 1
            ? unary(name, values.get(0))
            : binary(name, values.get(0), values.get(1));
      }
    };
  }

  private static Value unary(String name, Value operand) {
    Object plain = plain(operand);
    return switch (name) {
      case "not" -> truth(!isTrue(operand));
      case "-" ->
          Value.of(plain instanceof Double real ? (Object) (-real) : Numbers.subtract(0L, plain));
      case "!" -> Value.of(RefCell.get(plain));
      case "fst", "unbox" -> part(operand, 0L);
      case "snd" -> plain instanceof Pair pair ? Value.of(pair.second) : part(operand, 1L);
      case "length", "vector-length" ->
          Value.of(
              plain instanceof Text text
                  ? (long) text.length()
                  : (long) new Components(operand).count());
      default -> throw unknown(name, 1);
    };
  }

  private static Value binary(String name, Value left, Value right) {
    Object x = plain(left);
    Object y = plain(right);
    return switch (name) {
      case "+" -> Value.of(Numbers.add(x, y));
      case "-" -> Value.of(Numbers.subtract(x, y));
      case "*" -> Value.of(Numbers.multiply(x, y));
      case "/" -> Value.of(Numbers.divide(x, y));
      case "%", "mod" -> Value.of(Numbers.remainder(x, y));
      case "=", "==" -> truth(Data.same(x, y));
      case "!=", "<>" -> truth(!Data.same(x, y));
      case "<" -> truth(Numbers.less(x, y));
      case "<=" -> truth(Numbers.lessEqual(x, y));
      case ">" -> truth(Numbers.greater(x, y));
      case ">=" -> truth(Numbers.greaterEqual(x, y));
      case "," -> Value.of(Pair.of(x, y));
      case "." -> Value.of(new Selector((String) y).select(x));
      case "[]", "vector-ref", "tuple-proj" -> part(left, y);
      default -> throw unknown(name, 2);
    };
  }

  private static DebugError unknown(String name, int count) {
    boolean isKnown = BUILT_IN.contains(name) || !Character.isLetter(name.charAt(0));
    return new DebugError(
        isKnown
            ? name + " cannot take " + count + (count == 1 ? " operand" : " operands")
            : "there is no " + name + " in this frame");
  }

  private static Value part(Value whole, Object index) {
    List<Named> found =
        (index instanceof Long at && 0 <= at && at < Integer.MAX_VALUE)
            ? new Components(whole).range(at.intValue(), 1)
            : List.of();
    if (found.isEmpty()) {
      throw new DebugError("the value has no part " + Notation.brief(index));
    }
    return found.get(0).value();
  }

  /** As a tagged value. */
  private static Object plain(Value wrapped) {
    Value value = wrapped.bare();
    Object object = Objects.requireNonNull(value.object());
    if (!(object instanceof Long number)) {
      return object;
    }
    if (value.is(Constructor.BOOL)) {
      return number == 0 ? Atoms.FALSE : Atoms.TRUE;
    }
    return value.is(Constructor.CHAR)
        ? new CodePoint(number.intValue())
        : value.is(Constructor.UNIT) ? Unit.VALUE : number;
  }

  private static Value truth(boolean holds) {
    return Value.of(holds ? Atoms.TRUE : Atoms.FALSE);
  }

  private static boolean isTrue(Value value) {
    Object plain = plain(value);
    if (plain instanceof Long number) {
      return number != 0;
    }
    if (!Atoms.TRUE.equals(plain) && !Atoms.FALSE.equals(plain)) {
      throw Notation.expected("true or false", plain);
    }
    return Atoms.TRUE.equals(plain);
  }

  private Value call(Value function, List<Value> arguments) {
    Object callee = Thunk.peek(Objects.requireNonNull(function.object()));
    while (callee instanceof Tagged tagged) {
      callee = tagged.value();
    }
    Routine routine = Routine.ofClosure(callee);
    List<Representation> parameters =
        routine == null ? List.of() : routine.function().closureSignature().parameters();
    List<Object> passed = new ArrayList<>();
    for (Value argument : arguments) {
      passed.add(
          passed(
              argument,
              passed.size() < parameters.size()
                  && parameters.get(passed.size()) == Representation.INT));
    }
    TypeGraph result =
        (function.type() instanceof Type type
                && type.is(Constructor.FUNCTION)
                && type.parameters().size() == passed.size())
            ? type.result()
            : null;
    return new Value(run(callee, passed).object(), result);
  }

  private static Object passed(Value argument, boolean asInteger) {
    Object object = Objects.requireNonNull(argument.object());
    Object plain = plain(argument);
    if (!asInteger) {
      if (object instanceof Long && !(plain instanceof Long)) {
        throw new DebugError(
            "the debugger cannot cast a " + argument.type() + " for this function");
      }
      return object;
    }
    if (Atoms.TRUE.equals(plain) || Atoms.FALSE.equals(plain) || plain instanceof Unit) {
      return Atoms.TRUE.equals(plain) ? 1L : 0L;
    }
    return plain instanceof CodePoint character ? (Object) (long) character.code() : plain;
  }

  private Value run(Object function, List<Object> arguments) {
    if (!mayRun) {
      throw new NeedsCode();
    }
    Object result =
        scope
            .state()
            .callAside(
                function,
                arguments,
                next -> --instructionsLeft < 0 || EFFECTS.contains(next.opcode()));
    if (result == null) {
      throw new DebugError(
          instructionsLeft < 0
              ? "the expression needs more than " + MOST_INSTRUCTIONS + " instructions"
              : "an expression cannot read, print or use the timer");
    }
    return Value.of(result);
  }
}
