package org.tailcast.compiler.internal.emit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.Closure;
import org.tailcast.compiler.internal.core.Expression.DirectCall;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Repeat;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.emit.CodeBuffer.Label;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Representation;

/**
 * Emits one procedure. An expression is emitted for one of four contexts: its value, its effect, a
 * test, or the tail position, which reaches through any number of casts.
 */
final class FunctionEmitter {
  private final ModuleEmitter module;
  private final Procedure procedure;
  private final CodeBuffer code = new CodeBuffer();

  /** The operands that wait on the stack while a later one is evaluated. */
  private List<Representation> waiting = new ArrayList<>();

  FunctionEmitter(ModuleEmitter module, Procedure procedure) {
    this.module = module;
    this.procedure = procedure;
  }

  BytecodeFunction emit() {
    for (Variable parameter : procedure.parameters()) {
      code.declare(parameter);
    }
    tail(procedure.body(), CastEntry.LAST, procedure.span());
    List<Integer> annotations = new ArrayList<>();
    for (Optional<TypeGraph> type : procedure.annotations()) {
      annotations.add(type.isPresent() ? module.types.indexOf(type.get()) : Annotated.NONE);
    }
    return code.finish(procedure, annotations, module.variableTypes);
  }

  /** Returns the value under a chain of casts, whose innermost is at {@code castSpan}. */
  private void tail(Expression expression, int casts, Span castSpan) {
    Span span = expression.span();
    boolean isCast = casts != CastEntry.LAST;
    if (expression instanceof Expression.Cast cast) {
      tail(cast.value(), module.addCast(cast, casts), span);
    } else if (expression instanceof Primitive cast && cast.opcode() == Opcode.CAST_APPLY) {
      tailUnder(cast.operands().get(1), cast.operands().get(0), casts, castSpan);
    } else if (expression instanceof Let let) {
      int scope = bindAll(let);
      tail(let.body(), casts, castSpan);
      code.closeScope(scope);
    } else if (expression instanceof If choice) {
      Label otherwise = new Label();
      jumpIf(false, choice.test(), otherwise);
      tail(choice.consequent(), casts, castSpan);
      code.place(otherwise);
      tail(choice.alternative(), casts, castSpan);
    } else if (expression instanceof Call call) {
      int signature = prepare(call);
      code.add(isCast ? Opcode.TAILCAST : Opcode.TAILCALL, signature, Math.max(casts, 0), span);
    } else if (expression instanceof DirectCall call && !module.entersLibrary(call)) {
      values(call.arguments());
      Opcode opcode = isCast ? Opcode.TAILCAST_DIRECT : Opcode.TAILCALL_DIRECT;
      code.add(opcode, call.procedure(), Math.max(casts, 0), span);
    } else {
      value(expression);
      if (isCast) {
        code.add(Opcode.CAST, casts, procedure.body().representation().code(), castSpan);
      }
      code.add(Opcode.RETURN, span);
    }
  }

  /** Making a cast has no effect, so it can come before the value and wait in the frame. */
  private void tailUnder(Expression cast, Expression value, int outerCasts, Span outerSpan) {
    if (outerCasts != CastEntry.LAST) {
      code.add(Opcode.CAST_VALUE, outerCasts, outerSpan);
      code.add(Opcode.CAST_PEND, outerSpan);
    }
    value(cast);
    code.add(Opcode.CAST_PEND, cast.span());
    tail(value, CastEntry.LAST, cast.span());
  }

  private void value(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Numeral number) {
      constant(number.representation(), number.bits(), span);
    } else if (expression instanceof Use use) {
      load(use.variable(), span);
    } else if (expression instanceof Primitive primitive) {
      primitive(primitive);
      if (!primitive.opcode().pushes()) {
        constant(Representation.INT, 0, span);
      }
    } else if (expression instanceof Expression.Cast cast) {
      casts(cast);
    } else if (expression instanceof Let let) {
      int scope = bindAll(let);
      value(let.body());
      code.closeScope(scope);
    } else if (expression instanceof If choice) {
      choose(choice, this::value);
    } else if (expression instanceof Repeat repeat) {
      repeat(repeat);
    } else if (expression instanceof Call call) {
      code.add(Opcode.CALL, prepare(call), span);
    } else if (expression instanceof DirectCall call) {
      values(call.arguments());
      code.add(Opcode.CALL_DIRECT, call.procedure(), span);
    } else if (expression instanceof Closure closure) {
      values(closure.captures());
      code.add(Opcode.CLOSURE, closure.procedure(), span);
    } else {
      throw new IllegalStateException("a pass should have removed " + expression.getClass());
    }
  }

  private void effect(Expression expression) {
    if (expression instanceof Primitive primitive && !primitive.opcode().pushes()) {
      primitive(primitive);
    } else if (expression instanceof Let let) {
      int scope = bindAll(let);
      effect(let.body());
      code.closeScope(scope);
    } else if (expression instanceof If choice) {
      choose(choice, this::effect);
    } else if (!(expression instanceof Numeral)) {
      value(expression);
      code.add(Opcode.DROP, expression.span());
    }
  }

  /** Jumps if the test comes out as {@code outcome}, and falls through if not. */
  private void jumpIf(boolean outcome, Expression test, Label target) {
    if (test instanceof Numeral number) {
      if ((number.bits() != 0) == outcome) {
        code.jump(Opcode.JUMP, target, test.span());
      }
    } else if (test instanceof If choice) {
      jumpIfChoice(outcome, choice, target);
    } else {
      value(test);
      code.jump(outcome ? Opcode.JUMP_IF : Opcode.JUMP_UNLESS, target, test.span());
    }
  }

  /** With a constant arm, as in {@code and}, {@code or} and {@code not}, one jump is enough. */
  private void jumpIfChoice(boolean outcome, If choice, Label target) {
    Label end = new Label();
    if (choice.alternative() instanceof Numeral constant) {
      jumpIf(false, choice.test(), (constant.bits() != 0) == outcome ? target : end);
      jumpIf(outcome, choice.consequent(), target);
    } else if (choice.consequent() instanceof Numeral constant) {
      jumpIf(true, choice.test(), (constant.bits() != 0) == outcome ? target : end);
      jumpIf(outcome, choice.alternative(), target);
    } else {
      choose(choice, arm -> jumpIf(outcome, arm, target));
    }
    code.place(end);
  }

  private void choose(If choice, Consumer<Expression> emitArm) {
    Label otherwise = new Label();
    Label end = new Label();
    jumpIf(false, choice.test(), otherwise);
    emitArm.accept(choice.consequent());
    code.jump(Opcode.JUMP, end, choice.span());
    code.place(otherwise);
    emitArm.accept(choice.alternative());
    code.place(end);
  }

  private void values(List<Expression> operands) {
    for (Expression operand : operands) {
      value(operand);
      waiting.add(operand.representation());
    }
    waiting.subList(waiting.size() - operands.size(), waiting.size()).clear();
  }

  /** Pushes operator and arguments, and returns the index of the call's signature. */
  private int prepare(Call call) {
    List<Expression> operands = new ArrayList<>(List.of(call.operator()));
    operands.addAll(call.arguments());
    values(operands);
    return module.signatures.indexOf(
        new Signature(Expression.representations(call.arguments()), call.representation()));
  }

  private void casts(Expression.Cast outermost) {
    Expression.Cast innermost = outermost;
    int chain = module.addCast(outermost, CastEntry.LAST);
    while (innermost.value() instanceof Expression.Cast inner) {
      innermost = inner;
      chain = module.addCast(inner, chain);
    }
    value(innermost.value());
    code.add(Opcode.CAST, chain, outermost.representation().code(), innermost.span());
  }

  private void primitive(Primitive primitive) {
    if (primitive.opcode() == Opcode.ATTEMPT) {
      Closure body = (Closure) primitive.operands().get(0);
      values(body.captures());
      code.add(Opcode.ATTEMPT, body.procedure(), primitive.span());
      return;
    }
    values(primitive.operands());
    int second =
        primitive.immediate() instanceof Immediate.Field field
            ? field.index()
            : primitive.immediate() instanceof Immediate.Labels shape ? shape.place() : 0;
    code.add(primitive.opcode(), module.operandOf(primitive), second, primitive.span());
  }

  /** Returns the scope to close after the body. */
  private int bindAll(Let let) {
    int scope = code.openScope();
    for (Binding binding : let.bindings()) {
      Variable variable = binding.variable();
      if (variable == null) {
        effect(binding.value());
      } else {
        bind(variable, binding.value());
      }
    }
    return scope;
  }

  private void bind(Variable variable, Expression value) {
    value(value);
    if (variable.isGlobal()) {
      code.add(Opcode.DEFINE, module.globals.indexOf(variable), value.span());
    } else {
      code.bind(variable, value.span());
    }
  }

  private void load(Variable variable, Span span) {
    if (variable.isGlobal()) {
      code.add(Opcode.GLOBAL, module.globals.indexOf(variable), span);
    } else {
      code.add(Opcode.LOAD, code.slot(variable), span);
    }
  }

  private void constant(Representation representation, long bits, Span span) {
    int index = module.constants.indexOf(new Constant.Numeric(representation, bits));
    code.add(Opcode.CONSTANT, index, span);
  }

  /** A loop needs an empty operand stack, so what waits there moves to slots meanwhile. */
  private void repeat(Repeat repeat) {
    Span span = repeat.span();
    int scope = code.openScope();
    List<Representation> outer = waiting;
    Deque<Variable> saved = new ArrayDeque<>();
    for (int i = outer.size() - 1; i >= 0; i--) {
      Variable operand = Variable.temporary("operand", outer.get(i));
      code.bind(operand, span);
      saved.push(operand);
    }
    waiting = new ArrayList<>();
    loop(repeat);
    waiting = outer;
    for (Variable operand : saved) {
      load(operand, span);
    }
    load(repeat.accumulator(), span);
    code.closeScope(scope);
  }

  private void loop(Repeat repeat) {
    Span span = repeat.span();
    Variable end = Variable.temporary("end", Representation.INT);
    bind(repeat.accumulator(), repeat.initial());
    bind(repeat.index(), repeat.from());
    bind(end, repeat.to());
    int head = code.position();
    Label exit = new Label();
    load(repeat.index(), span);
    load(end, span);
    code.add(Opcode.LESS, span);
    code.jump(Opcode.JUMP_UNLESS, exit, span);
    value(repeat.body());
    code.add(Opcode.STORE, code.slot(repeat.accumulator()), span);
    load(repeat.index(), span);
    constant(Representation.INT, 1, span);
    code.add(Opcode.ADD, span);
    code.add(Opcode.STORE, code.slot(repeat.index()), span);
    code.add(Opcode.LOOP, head, span);
    code.place(exit);
  }
}
