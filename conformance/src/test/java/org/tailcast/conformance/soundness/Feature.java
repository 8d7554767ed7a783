package org.tailcast.conformance.soundness;

/** What happened to a value, or to the function or pair that it came from, before it was seen. */
public enum Feature {
  /** Calls. */
  CALL_OF_OVERLOAD,
  CALL_OF_OVERLOAD_ON_FUNCTION_TYPES,
  CALL_OF_UNION,
  CALL_WITH_FUNCTION,
  CALL_AT_SUPERTYPE,
  CALL_OF_COMPONENT,
  CALL_AFTER_UNKNOWN,

  /** Hands that it went through. */
  SUPERTYPE,
  UNKNOWN,
  COMPONENT,
  PARAMETER,
  LOOP,
  NARROWING,

  /** Types that it had. */
  GRADUAL_TYPE,
  RECURSIVE_TYPE,
  NEGATION
}
