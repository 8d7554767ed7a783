package org.tailcast.conformance.boundaries;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Kind;

/** Types for the values of an outline, in which some share of the parts lie. */
record Views(Dice dice, int liePercent) {
  Type any(Outline outline) {
    return dice.chance(20) ? Type.UNKNOWN : dice.chance(3) ? Type.ANY : known(outline);
  }

  /** Most lies wait inside functions and cells, as a program ends at the first that is found. */
  private Type waiting(Outline outline) {
    return dice.chance(liePercent) ? lie(outline) : any(outline);
  }

  private Type lie(Outline outline) {
    if (outline instanceof Outline.Basic basic && dice.chance(60)) {
      return basic.some();
    } else if (outline instanceof Outline.Fields record && dice.chance(80)) {
      Type.Fields type = fields(record);
      return dice.chance(60)
          ? type.with(dice.pick(Outlines.LABELS), other())
          : new Type.Fields(type.listed(), type.optional(), false);
    }
    return outline instanceof Outline.Cell && dice.chance(50)
        ? Type.Named.all(dice.pick(List.of(Kind.REF, Kind.ARRAY)))
        : other();
  }

  private Type other() {
    return Type.Named.all(dice.pick(Outline.Basic.ALL).kind());
  }

  private Type known(Outline outline) {
    if (dice.chance(liePercent) && dice.chance(15)) {
      return lie(outline);
    }
    Type plain = plain(outline);
    return switch (dice.below(24)) {
      case 0, 1 -> new Type.Union(plain, other());
      case 2, 3 -> new Type.Union(plain, new Views(dice, 40).plain(outline));
      case 4 -> both(outline, plain);
      case 5 -> plain.minus(excluded(outline));
      case 6 -> top(outline);
      default -> plain;
    };
  }

  private Type both(Outline outline, Type plain) {
    if (outline instanceof Outline.Mapping) {
      return plain.and(new Type.Arrow(Type.Named.all(Kind.UNIT), other()));
    }
    // Two views of a function within would be overloads that a cast cannot tell apart.
    return plain.text().contains("->") ? plain : plain.and(firstOrder(outline, plain));
  }

  private Type firstOrder(Outline outline, Type otherwise) {
    Type type = plain(outline);
    return type.text().contains("->") ? otherwise : type;
  }

  /** A static type of the same kind, which the value may well be outside. */
  private Type excluded(Outline outline) {
    if (outline instanceof Outline.Cell cell) {
      return new Type.Cell(cell.kind(), Type.Named.all(Kind.UNIT));
    }
    return Type.Fields.OPEN.with(
        dice.pick(Outlines.LABELS), dice.chance(liePercent) ? other() : Type.Named.all(Kind.UNIT));
  }

  private Type top(Outline outline) {
    if (outline instanceof Outline.Cell cell) {
      return Type.Named.all(cell.kind());
    }
    return outline instanceof Outline.Mapping ? Type.Named.all(Kind.FUNCTION) : Type.ANY;
  }

  /** Has the constructor of the outline, so that a value can be made and used at it. */
  Type plain(Outline outline) {
    if (outline instanceof Outline.Pair pair) {
      return new Type.Pair(any(pair.first()), any(pair.second()));
    } else if (outline instanceof Outline.Mapping function) {
      return new Type.Arrow(waiting(function.argument()), waiting(function.result()));
    } else if (outline instanceof Outline.Cell cell) {
      return new Type.Cell(cell.kind(), waiting(cell.content()));
    }
    return outline instanceof Outline.Fields record
        ? fields(record)
        : Type.Named.all(((Outline.Basic) outline).kind());
  }

  private Type.Fields fields(Outline.Fields record) {
    boolean isOpen = dice.chance(40);
    SortedMap<String, Type> listed = new TreeMap<>();
    Set<String> optional = new HashSet<>();
    for (String label : Outlines.LABELS) {
      Outline field = record.fields().get(label);
      if (field == null ? dice.chance(10) : !isOpen || dice.chance(75)) {
        listed.put(label, field == null ? other() : any(field));
        if (field == null || dice.chance(20)) {
          optional.add(label);
        }
      }
    }
    return new Type.Fields(listed, optional, isOpen);
  }

  /** A supertype, to which a value goes without a cast. */
  Type wider(Type type) {
    if (type.equals(Type.UNKNOWN)) {
      return type;
    } else if (type instanceof Type.Pair pair) {
      return new Type.Pair(wider(pair.first()), pair.second());
    } else if (type instanceof Type.Arrow arrow && dice.chance(70)) {
      return new Type.Arrow(arrow.domain(), wider(arrow.result()));
    } else if (type instanceof Type.Cell cell && dice.chance(70)) {
      return dice.chance(25)
          ? Type.Named.all(cell.kind())
          : new Type.Union(cell, new Type.Cell(cell.kind(), wider(cell.content())));
    } else if (type instanceof Type.Fields record && dice.chance(85)) {
      SortedMap<String, Type> fewer = new TreeMap<>(record.listed());
      fewer.remove(dice.pick(Outlines.LABELS));
      fewer.replaceAll((label, field) -> dice.chance(30) ? wider(field) : field);
      return new Type.Fields(fewer, record.optional(), true);
    }
    return dice.chance(30) ? Type.ANY : new Type.Union(type, other());
  }
}
