package org.tailcast.conformance.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.runtime.RunLimits;

/** On a large collection, no function of the library recurses deeply or takes quadratic steps. */
class LibraryScaleTest {
  private static final int SIZE = 5000;

  /** One walk of the collection for each of its items would be over this by itself. */
  private static final long MOST_STEPS = (long) SIZE * SIZE / 4;

  private static final int MOST_DEPTH = 100;

  private static final String PROGRAM =
      """
      let all (facts : List(Bool)) = print (List.find_index (fun holds -> not holds) facts)
      let yes (_ : Any) = true
      let no (_ : Any) = false
      let lists (xs : List(Int)) =
        List.iter ignore xs; List.iter_index (fun _ _ -> ()) xs;
        all [List.length xs = size, List.last xs = List.nth (size - 1) xs, List.init size identity = xs,
          List.drop size (List.append xs xs) = xs, List.concat (List.map (fun x -> [x]) xs) = xs,
          List.map_index (fun i _ -> i) xs = xs, List.filter yes xs = xs, List.filter_map identity xs = xs,
          List.partition no xs = ([], xs), List.fold_right (fun made x -> x :: made) [] xs = xs,
          List.sum xs = size * (size - 1) / 2, List.find no xs = List.find_index no xs,
          List.for_all yes xs, not (List.contains size xs), List.count yes xs = size,
          List.lookup size (List.zip xs xs) = `none, List.unzip (List.zip xs xs) = (xs, xs),
          List.take size xs = List.take_while yes xs, List.drop_while yes xs = [],
          List.sort_by (fun x -> -x) xs = List.reverse xs,
          List.sort compare (Random.shuffle (Random.create 1) xs) = xs]
      let arrays (xs : List(Int)) (a : Array(Int)) =
        Array.iter ignore a;
        all [Array.to_list (Array.sub size (2 * size) (Array.append a (Array.map identity a))) = xs,
          Array.fold (fun n _ -> n + 1) 0 a = size, Array.for_all yes a, (Array.fill 7 a; a.(size - 1) = 7)]
      let maps (xs : List(Int)) (m : Map(Int, Int)) =
        Map.iter (fun _ _ -> ()) m;
        all [Map.keys m = xs, Map.values (Map.map identity m) = xs,
          Map.to_list (Map.filter (fun _ _ -> true) m) = List.zip xs xs,
          List.for_all (fun x -> Map.contains x m && Map.find x m = x) xs,
          Map.size (List.fold (fun left x -> Map.remove x left) m xs) = 0]
      let tables (xs : List(Int)) (t : Table(Int, Int)) =
        List.iter (fun x -> Table.add x x t) xs;
        all [Table.keys t = Table.values t, List.for_all (fun x -> Table.find x t = x) xs,
          (List.iter (fun x -> Table.remove x t) xs; Table.size t = 0),
          List.for_all (fun x -> Table.add 0 x t; Table.remove 0 t; not (Table.contains 0 t)) xs]
      let strings (text : String) =
        all [String.words text = String.lines text, String.concat (String.split "" text) = text,
          String.reverse (String.replace "\\n" "" text) = String.repeat size "a"]
      let main =
        let xs = List.range 0 size in
        lists xs; arrays xs (Array.of_list xs); maps xs (Map.of_list (List.zip xs xs));
        tables xs (Table.create ()); strings (String.repeat size "a\\n")
      """;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyCollectionScales(boolean isTyped) {
    String program =
        isTyped ? PROGRAM : PROGRAM.replaceAll("\\((\\w+) : \\w+(\\([^)]*\\))?\\)", "$1");
    Engine.Result result =
        Engine.INTERPRETER.run(
            Engine.compile(Shipped.TC, Semantics.SET, "let size = " + SIZE + "\n" + program),
            RunLimits.NONE.withSteps(MOST_STEPS).withDepth(MOST_DEPTH));
    assertNull(result.failure());
    assertEquals("`none\n".repeat(5), result.output());
  }
}
