package org.tailcast.assembler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** How a listing writes the types that assembly has read. */
class TypeNotationTest {
  private static String rewritten(Semantics semantics, String text) {
    TypeNotation notation = TypeNotation.of(semantics);
    TypePool pool = new TypePool(notation);
    int index = pool.read(new Line(new SourceFile("test.gasm", text), 0));
    return new TypeListing(pool.entries(), notation).write(index);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          LAZY_D; (Int () -> (GVect Bool));      (Int Unit -> (Vect Bool))
          LAZY_D; (Rec X (Tuple Int (-> X)));    (Tuple Int (-> T0))
          GRADY;  ([Nat] -> *) -> [box, Unit];   (([Nat] -> ?) -> (box, Unit))
          GRADY;  [forall (X <: Simple). X];     [T2]
          SET;    {y?: Ref(Int), x: a, ..};      {x: a, y?: Ref(Int), ..}
          SET;    Array({}) | ~Int;              (Array({}) | ~Int)
          LDLC;   {'T, 'F} -> (?, Int);          ({'F, 'T} -> [*, Int])
          """)
  void aTypeIsWrittenInTheNotationOfItsSemantics(Semantics semantics, String text, String written) {
    assertEquals(written, rewritten(semantics, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          LAZY_D | (Int Bool) | expected '->', found ')'
          GRADY  | pair       | unknown type pair
          LDLC   | {T}        | expected ''', found 'T'
          """)
  void whatIsNoTypeIsRefused(Semantics semantics, String text, String reason) {
    assertEquals(reason, assertThrows(Rejection.class, () -> rewritten(semantics, text)).reason());
  }
}
