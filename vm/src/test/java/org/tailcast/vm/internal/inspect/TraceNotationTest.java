package org.tailcast.vm.internal.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.link.NativeFunction;
import org.tailcast.vm.internal.link.Partial;

class TraceNotationTest {
  @Test
  void onlyAVectorIsShownAsOne() {
    NativeFunction first = new NativeFunction(2, arguments -> arguments[0]);
    assertEquals("#native", new TraceNotation().print(first));
    assertEquals("#partial", new TraceNotation().print(new Partial(first, new Object[] {1L})));
    assertEquals("#vector", new TraceNotation().print(new long[1]));
    assertEquals("#vector", new TraceNotation().print(new Object[] {first}));
  }
}
