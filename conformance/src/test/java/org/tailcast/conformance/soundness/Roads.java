package org.tailcast.conformance.soundness;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.StaticType;

/** The ways by which a value gets into {@code ?}. */
record Roads(Dice dice, boolean isGrown) {
  /** Each is included in the programs that name it. */
  static final Map<String, String> DEFINITIONS =
      new TreeMap<>(
          Map.of(
              "same", "let same (x : a) : a = x",
              "forget", "let forget (x : a) : ? = x",
              "widen", "let widen (x : a) : Any = x",
              "lie", "let lie (x : ?) : a = x",
              "through", "let through (x : a) : a = id x",
              "throw", "let throw (x : a) : b = raise x",
              "choose", "let choose (c : Bool) (x : a) (y : a) : a = if c then x else y",
              "delay", "let delay (x : a) : Unit -> a = fun () -> x",
              "offer", "let offer (x : a) (k : a -> b) : b = k x",
              "enclose", "let enclose (x : a) : Ref(a) = ref x"));

  /** {@code $} is the value, and {@code #} a type that it has. */
  private static final List<String> OF_FIRST_RELEASE =
      List.of(
          "(id ($ : Any))",
          "(id ($ : #))",
          "(id ($ : # | ?))",
          "(id ($ : # & ?))",
          "(snd (id (id 0, $)))",
          "(fst (id [$, id 0]))",
          "(snd ((id 0, $) : ? * ?))",
          "(id (if 0 < 1 then $ else id 0))",
          "(id (fun () -> $) ())",
          "(id (fun () -> ($ : # | ?)) ())",
          "(snd (id (fun () -> (id 0, $)) ()))",
          "(id (fun (k : # -> ?) -> k $) id)",
          "((id : # -> ?) $)");

  private static final List<String> OF_NEW_FORMS =
      List.of(
          "((id ({a = 0, b = $} : {a: Int, ..})).b)",
          "((id {a = id 0, b = $}).b)",
          "(id ({(id {a = 0}) with b = $}.b))",
          "((id {({a = id 0} : {a: ?, ..}) with b = $}).b)",
          "(match raise $ with _ -> id 0 | exception e -> e)",
          "(match raise (id 0, $) with _ -> id 0 | exception (_, e) -> e)",
          "(!(id (ref $)))",
          "(id ([|id 0, $|].(1)))",
          "(let c : Ref(?) = ref 0 in c := $; !c)",
          "(let c = id (ref (id 0)) in c := $; !c)",
          "(let c : Ref(Any) = ref 0 in let d = id c in c := $; !d)",
          "(let c : Ref(# | Int) = ref 0 in let d = id c in c := $; !d)",
          "(forget $)",
          "(id (widen $))",
          "(id (same $))",
          "(id same $)",
          "(id (through $))",
          "(id (choose true $ (id 0)))",
          "(id (delay $) ())",
          "(id (offer $) id)",
          "(id (offer $ id))",
          "(!(id (enclose $)))",
          "(match throw $ with _ -> id 0 | exception e -> e)");

  String direct(String code) {
    return dice.chance(50) ? "(id " + code + ")" : "(" + code + " : ?)";
  }

  /** An expression of type {@code ?} for the value of a name. */
  String any(String name, StaticType type) {
    if (dice.chance(25)) {
      return direct(name);
    }
    String road = dice.pick(isGrown && dice.chance(65) ? OF_NEW_FORMS : OF_FIRST_RELEASE);
    return road.replace("$", name).replace("#", Notation.of(type));
  }
}
