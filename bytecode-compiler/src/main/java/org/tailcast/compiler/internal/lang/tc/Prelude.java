package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Unit;

/** The built-in functions. Each is a lambda around its instruction, which a call then inlines. */
final class Prelude {
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("print", "Any -> Unit"),
          Map.entry("write", "Any -> Unit"),
          Map.entry("show", "Any -> String"),
          Map.entry("fail", "Any -> Empty"),
          Map.entry("fst", "(Any * Any) -> Any"),
          Map.entry("snd", "(Any * Any) -> Any"),
          Map.entry("read_line", "Unit -> String | `eof"),
          Map.entry("parse_int", "String -> Int | `none"),
          Map.entry("parse_float", "String -> Float | `none"),
          Map.entry("abs", "(Int -> 0..*) & (Float -> Float)"),
          Map.entry("float_of_int", "Int -> Float"),
          Map.entry("int_of_float", "Float -> Int"),
          Map.entry("int_of_char", "Char -> Int"),
          Map.entry("char_of_int", "Int -> Char"),
          Map.entry("sqrt", "Float -> Float"),
          Map.entry("exp", "Float -> Float"),
          Map.entry("log", "Float -> Float"),
          Map.entry("sin", "Float -> Float"),
          Map.entry("cos", "Float -> Float"),
          Map.entry("tan", "Float -> Float"),
          Map.entry("atan", "Float -> Float"),
          Map.entry("floor", "Float -> Float"),
          Map.entry("ceil", "Float -> Float"),
          Map.entry("round", "Float -> Float"),
          Map.entry("pow", "Float -> Float -> Float"),
          Map.entry("string_length", "String -> Int"),
          Map.entry("string_get", "String -> Int -> Char"),
          Map.entry("substring", "String -> Int -> Int -> String"),
          Map.entry("string_index", "String -> String -> Int | `none"),
          Map.entry("string_of_char", "Char -> String"),
          Map.entry("string_of_chars", "List(Char) -> String"),
          Map.entry("chars_of_string", "String -> List(Char)"),
          Map.entry("uppercase", "String -> String"),
          Map.entry("lowercase", "String -> String"),
          Map.entry("trim", "String -> String"));

  private final GradualTypes types;
  private final Map<String, GradualType> parsed = new HashMap<>();

  Prelude(GradualTypes types) {
    this.types = types;
  }

  static Set<String> names() {
    return TYPES.keySet();
  }

  /** The instruction of {@code fst} or {@code snd}, which have typing rules of their own. */
  static @Nullable Opcode projection(String name) {
    return name.equals("fst") ? Opcode.FIRST : name.equals("snd") ? Opcode.SECOND : null;
  }

  @Nullable Typed lookUp(String name, Span span) {
    String text = TYPES.get(name);
    if (text == null) {
      return null;
    }
    GradualType type =
        parsed.computeIfAbsent(name, unused -> TypeParser.read(new SourceFile(name, text), types));
    List<Variable> parameters = new ArrayList<>();
    List<Optional<TypeGraph>> annotations = new ArrayList<>();
    List<Expression> operands = new ArrayList<>();
    GradualType rest = type;
    do {
      Variable parameter = Values.variable("%operand");
      parameters.add(parameter);
      operands.add(new Use(parameter, span));
      annotations.add(Optional.of(rest));
      rest = rest.form() == GradualType.Form.ARROW ? rest.part(1) : rest;
    } while (rest.form() == GradualType.Form.ARROW);
    return new Typed(
        new Lambda(name, parameters, annotations, body(name, operands, span), span), type, span);
  }

  private static Expression body(String name, List<Expression> operands, Span span) {
    Expression first = operands.get(0);
    return switch (name) {
      case "print" -> thenUnit(Values.printLine(Builtin.DISPLAY, first, span));
      case "write" -> thenUnit(Values.print(Builtin.DISPLAY, first, span));
      case "read_line" -> Values.operation(Opcode.READ_LINE, span);
      case "fst" -> Values.operation(Opcode.FIRST, span, first);
      case "snd" -> Values.operation(Opcode.SECOND, span, first);
      default -> Values.builtin(Builtin.valueOf(name.toUpperCase(Locale.ROOT)), operands, span);
    };
  }

  private static Expression thenUnit(Expression effect) {
    Span span = effect.span();
    return new Let(List.of(Binding.effect(effect)), Values.literal(Unit.VALUE, span), span);
  }
}
