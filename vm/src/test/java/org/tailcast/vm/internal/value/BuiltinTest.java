package org.tailcast.vm.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;

class BuiltinTest {
  @Test
  void releasedNumbersKeepTheirMeaning() {
    String released =
        "show show_plain display fail negate abs float_of_int int_of_float int_of_char "
            + "char_of_int sqrt exp log sin cos tan atan floor ceil round pow parse_int "
            + "parse_float concatenate string_length string_get substring string_index "
            + "string_of_char string_of_chars chars_of_string uppercase lowercase trim "
            + "array_make array_get array_set";
    int code = 0;
    for (String name : released.split(" ", -1)) {
      assertEquals(name, Builtin.withCode(code++).toString());
    }
  }

  @Test
  void noTwoShareANumber() {
    for (Builtin builtin : Builtin.values()) {
      assertSame(builtin, Builtin.withCode(builtin.code()));
    }
  }
}
