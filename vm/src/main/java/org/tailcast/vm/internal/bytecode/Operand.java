package org.tailcast.vm.internal.bytecode;

/** What an operand of an instruction refers to. Each is an index, from 0. */
public enum Operand {
  /** An integer or a float in the constant pool. */
  NUMBER,
  /** A text in the constant pool. */
  TEXT,
  /** A tagged value, in the constant pool. */
  DATUM,
  /** The labels of a record, in the constant pool. */
  SHAPE,
  /** The place of a label in the shape that the first operand names. */
  PLACE,
  /** How many values. */
  COUNT,
  SLOT,
  GLOBAL,
  /** A later instruction of the same function. */
  FORWARD,
  /** This instruction, or an earlier one. */
  BACKWARD,
  FUNCTION,
  SIGNATURE,
  LAYOUT,
  /** A field of the layout that the first operand names. */
  FIELD,
  CAST,
  TYPE,
  /** The code of a {@link Builtin}. */
  BUILTIN,
  /** 0 for int, 1 for float, 2 for ref. */
  REPRESENTATION
}
