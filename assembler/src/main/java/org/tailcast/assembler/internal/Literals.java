package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.notation.Constants;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Shape;
import org.tailcast.vm.internal.value.Unit;

/** Reads and writes the constants, signatures and layouts that operands spell out. */
final class Literals {
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
  private static final Pattern LABEL = Pattern.compile("\\w+");
  private static final Pattern HEXADECIMAL = Pattern.compile("0x[0-9a-fA-F]{1,16}");
  private static final Pattern FLOAT = Pattern.compile("-?[0-9]++(\\.[0-9]++)?([eE][-+]?[0-9]++)?");
  private static final Map<String, Double> SPECIAL_FLOATS =
      Map.of("inf", Double.POSITIVE_INFINITY, "-inf", Double.NEGATIVE_INFINITY, "nan", Double.NaN);
  private static final String BITS = "bits";
  private static final String LITERAL = "literal";
  private static final String NOTATION = "notation";

  private Literals() {}

  /** What follows the {@code =} of {@code .constant}. */
  static Constant constant(Line line) {
    if (line.acceptWord(LITERAL)) {
      return datum(line);
    }
    if (line.acceptWord(NOTATION)) {
      return new Constant.Datum(line.string("the text of a literal"));
    }
    return line.peek() == '"' ? text(line) : line.peek() == '{' ? shape(line) : number(line);
  }

  static String declaration(Constant constant) {
    if (!(constant instanceof Constant.Datum datum)) {
      return operand(constant);
    }
    return fitsAnOperand(datum)
        ? LITERAL + " " + datum.notation()
        : NOTATION + " " + Spelling.quoted(datum.notation());
  }

  static Constant number(Line line) {
    boolean isBits = line.acceptWord(BITS);
    int start = line.start();
    String word = line.word("a number");
    if (HEXADECIMAL.matcher(word).matches()) {
      return new Constant.Numeric(
          isBits ? Representation.FLOAT : Representation.INT,
          Long.parseUnsignedLong(word.substring(2), 16));
    }
    if (isBits) {
      throw new Rejection(
          "expected the 64 bits of a float, as in 0x3ff0000000000000", line.since(start));
    }
    if (INTEGER.matcher(word).matches()) {
      try {
        return new Constant.Numeric(Representation.INT, Long.parseLong(word));
      } catch (NumberFormatException tooLarge) {
        throw new Rejection("this number does not fit 64 bits", line.since(start));
      }
    }
    Double special = SPECIAL_FLOATS.get(word);
    if (special == null && !FLOAT.matcher(word).matches()) {
      throw new Rejection(
          Spelling.brief(word) + " is neither a number nor a constant declared above",
          line.since(start));
    }
    double value = special != null ? special : Double.parseDouble(word);
    if (special == null && Double.isInfinite(value)) {
      throw new Rejection("too large a float; infinity is written inf", line.since(start));
    }
    return new Constant.Numeric(Representation.FLOAT, Double.doubleToRawLongBits(value));
  }

  static Constant text(Line line) {
    return new Constant.Text(line.string("a text in double quotes"));
  }

  /** Reads {@code {LABEL, ...}}. A label is a word, or a text in double quotes. */
  static Constant shape(Line line) {
    int start = line.start();
    if (!line.accept("{")) {
      throw line.expected("a shape, such as {x, y}");
    }
    List<String> labels = new ArrayList<>();
    if (!line.accept("}")) {
      do {
        labels.add(line.peek() == '"' ? line.string("a label") : line.word("a label"));
      } while (line.accept(","));
      line.expect("}");
    }
    InputLimit.WIDTH.require(labels.size(), line.since(start));
    if (!Shape.isSorted(labels)) {
      throw new Rejection(
          "the labels of a shape must differ, and be in alphabetical order", line.since(start));
    }
    return new Constant.Labels(labels);
  }

  static Constant datum(Line line) {
    return new Constant.Datum(Constants.write(line.inSetNotation(Literals::value)));
  }

  private static Object value(Tokens tokens) {
    if (tokens.accept("(")) {
      tokens.expect(")");
      return Unit.VALUE;
    }
    if (tokens.accept("[")) {
      tokens.expect("]");
      return Atoms.NIL;
    }
    return TypeParser.constant(tokens, "a literal");
  }

  /** Whether {@link #operand} writes a constant so that it reads back the same. */
  static boolean fitsAnOperand(Constant constant) {
    if (!(constant instanceof Constant.Datum datum)) {
      return true;
    }
    try {
      return datum.notation().codePoints().allMatch(Spelling::isVisible)
          && datum(new Line(new SourceFile("", datum.notation()), 0)).equals(datum);
    } catch (Rejection unreadable) {
      return false;
    }
  }

  static String operand(Constant constant) {
    if (constant instanceof Constant.Numeric number) {
      return number.representation() == Representation.INT
          ? Long.toString(number.bits())
          : real(number.bits());
    }
    if (constant instanceof Constant.Labels shape) {
      return shape.labels().stream()
          .map(label -> LABEL.matcher(label).matches() ? label : Spelling.quoted(label))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return constant instanceof Constant.Text text
        ? Spelling.quoted(text.text())
        : ((Constant.Datum) constant).notation();
  }

  private static String real(long bits) {
    double value = Double.longBitsToDouble(bits);
    boolean isUnusualNan = Double.isNaN(value) && bits != Double.doubleToLongBits(Double.NaN);
    return isUnusualNan ? BITS + " 0x" + Long.toHexString(bits) : Notation.show(value);
  }

  static Representation representation(Line line) {
    for (Representation representation : Representation.values()) {
      if (line.acceptWord(representation.toString())
          || (line.peekWord().startsWith(representation + "->")
              && line.accept(representation.toString()))) {
        return representation;
      }
    }
    throw line.expected("int, float or ref");
  }

  static Signature signature(Line line) {
    if (!line.accept("(")) {
      throw line.expected("a signature, such as (int ref -> int)");
    }
    Signature signature = new Signature(representationsUpTo("->", line), representation(line));
    line.expect(")");
    return signature;
  }

  static List<Representation> layout(Line line) {
    if (!line.accept("(")) {
      throw line.expected("a layout, such as (int ref)");
    }
    return representationsUpTo(")", line);
  }

  static String operand(List<Representation> layout) {
    return layout.stream().map(Representation::toString).collect(Collectors.joining(" ", "(", ")"));
  }

  private static List<Representation> representationsUpTo(String closer, Line line) {
    int start = line.start();
    List<Representation> representations = new ArrayList<>();
    while (!line.accept(closer)) {
      if (line.atEnd() || line.peek() == ')') {
        throw line.expected("'" + closer + "'");
      }
      representations.add(representation(line));
      line.accept(",");
    }
    InputLimit.WIDTH.require(representations.size(), line.since(start));
    return List.copyOf(representations);
  }
}
