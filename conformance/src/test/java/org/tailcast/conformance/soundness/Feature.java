package org.tailcast.conformance.soundness;

/**
 * What happened to a value, or to the function, pair, record or cell that it came from, before it
 * was seen.
 */
public enum Feature {
  /** Calls. */
  CALL_OF_OVERLOAD,
  CALL_OF_OVERLOAD_ON_FUNCTION_TYPES,
  CALL_OF_UNION,
  CALL_WITH_FUNCTION,
  CALL_AT_SUPERTYPE,
  CALL_OF_COMPONENT,
  CALL_AFTER_UNKNOWN,

  /** Records and cells. */
  SELECTION,
  RECORD_PATTERN,
  UPDATE,
  READ_OF_REF,
  READ_OF_ARRAY,
  READ_OF_UNION,
  READ_AFTER_UNKNOWN,
  READ_AT_SECOND_LOOK,

  /** Type variables. */
  POLYMORPHIC_USE,
  POLYMORPHIC_RESULT,
  IN_POLYMORPHIC_CODE,

  /** Hands that it went through. */
  SUPERTYPE,
  UNKNOWN,
  COMPONENT,
  PARAMETER,
  LOOP,
  NARROWING,
  EXCEPTION,
  SECOND_LOOK,

  /** Types that it had. */
  GRADUAL_TYPE,
  RECURSIVE_TYPE,
  NEGATION
}
