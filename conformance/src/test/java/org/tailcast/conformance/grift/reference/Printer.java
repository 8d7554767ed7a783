package org.tailcast.conformance.grift.reference;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** The printed forms of values. */
final class Printer {
  private Printer() {}

  /** The line that a top-level expression of this static type prints. */
  static String line(Value value, Type type) {
    return describe(value, type.unfold()) + "\n";
  }

  private static String describe(Value value, Type type) {
    if (type instanceof Type.Base base) {
      return switch (base.name()) {
        case "Int" -> "Int : " + value.asInt();
        case "Bool" -> "Bool : " + bool(value.asBool());
        case "Float" -> "Float : " + real(value.asReal(), 9);
        case "Char" -> "Char : " + character(value.asChar());
        case "Unit" -> "Unit : ()";
        default -> "Dynamic : ?";
      };
    }
    if (type instanceof Type.Container container) {
      return switch (container.family()) {
        case GUARDED_BOX -> "GReference : ?";
        case GUARDED_VECTOR -> "GVector : ?";
        case MONOTONIC_BOX -> "MReference : ?";
        case MONOTONIC_VECTOR -> "MVector : ?";
      };
    }
    return type instanceof Type.Function ? "Function : ?" : "Tuple : ?";
  }

  static String bool(boolean value) {
    return value ? "#t" : "#f";
  }

  /** As C prints it: the exact binary value is rounded, and the sign of a zero survives. */
  static String real(double value, long precision) {
    if (Double.isNaN(value)) {
      return "-nan";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "inf";
    }
    if (precision > 1_000_000) {
      throw Stop.outOfFuel();
    }
    int decimals = precision < 0 ? 6 : (int) precision;
    return sign
        + new BigDecimal(Math.abs(value))
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .toPlainString();
  }

  /** The literal form. Outside ASCII there is none, and nothing is printed. */
  static String character(long code) {
    if (code < 0 || code > 127) {
      return "";
    }
    for (Map.Entry<String, Integer> name : Atoms.CHARACTER_NAMES.entrySet()) {
      if (name.getValue() == code) {
        return "#\\" + name.getKey();
      }
    }
    return "#\\" + (code > ' ' ? String.valueOf((char) code) : String.format("u%04X", code));
  }
}
