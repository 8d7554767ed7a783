package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Type.Alias;

/** Prints one program once, loosening some annotations. */
final class Printer {
  private final Dice dice;
  private final int loosePercent;
  private final boolean isMonomorphic;
  private final Map<Type, Type> instances = new HashMap<>();
  private final Set<Alias> mentioned = EnumSet.noneOf(Alias.class);
  private final Set<Alias> fixed = EnumSet.noneOf(Alias.class);

  Printer(Dice dice, int loosePercent, boolean isMonomorphic) {
    this.isMonomorphic = isMonomorphic;
    this.dice = dice;
    this.loosePercent = loosePercent;
  }

  String program(Code code) {
    String body = print(code);
    return aliases(mentioned, true) + aliases(fixed, false) + body + "\n";
  }

  private String aliases(Set<Alias> aliases, boolean mayLoosen) {
    StringBuilder text = new StringBuilder();
    Type parameter = new Type.Named("T");
    for (Alias alias : List.copyOf(aliases)) {
      if (alias != Alias.LIST) {
        String name = (mayLoosen ? "" : "Fixed") + alias.title;
        text.append("type " + name + "(T) = " + type(alias.body(parameter), mayLoosen) + "\n");
      }
    }
    return text.toString();
  }

  private String print(Object part) {
    if (part instanceof Code code) {
      StringBuilder text = new StringBuilder();
      Iterator<Object> parts = code.parts().iterator();
      for (char character : code.template().toCharArray()) {
        text.append(character == '$' ? print(parts.next()) : String.valueOf(character));
      }
      return text.toString();
    } else if (part instanceof Type type) {
      return type(type, true);
    } else if (part instanceof Code.Generic generic) {
      return print(isMonomorphic ? generic.monomorphic() : generic.polymorphic());
    } else if (part instanceof Code.Copy copy) {
      instances.put(copy.variable(), copy.instance());
      return print(copy.code());
    } else if (part instanceof Code.Fixed fixed) {
      return type(fixed.type(), false);
    } else if (part instanceof Code.Parameter parameter) {
      return dice.chance(loosePercent)
          ? parameter.name()
          : "(" + parameter.name() + " : " + type(parameter.type(), true) + ")";
    }
    return (String) part;
  }

  private String type(Type type, boolean mayLoosen) {
    if (!mayLoosen || !dice.chance(loosePercent)) {
      return form(type, mayLoosen);
    }
    // Instantiation by form does not see a variable through an intersection in a union.
    return dice.chance(60) || type instanceof Type.Variable
        ? "?"
        : "(" + form(type, true) + " & ?)";
  }

  private String form(Type type, boolean mayLoosen) {
    Function<Type, String> part = each -> type(each, mayLoosen);
    if (type instanceof Type.Named named) {
      return named.name();
    } else if (type instanceof Type.Variable variable) {
      return isMonomorphic ? part.apply(instances.get(variable)) : variable.name();
    } else if (type instanceof Type.Cell cell) {
      return cell.kind() + "(" + part.apply(cell.content()) + ")";
    } else if (type instanceof Type.Fields record) {
      return record.fields().entrySet().stream()
          .map(field -> field.getKey() + ": " + part.apply(field.getValue()))
          .collect(Collectors.joining(", ", "{", record.isOpen() ? ", ..}" : "}"));
    } else if (type instanceof Type.Atom atom) {
      return "`" + atom.name();
    } else if (type instanceof Type.Range range) {
      return range(range);
    } else if (type.equals(Type.BOOL)) {
      return "Bool";
    } else if (type instanceof Type.Pair pair) {
      return "(" + part.apply(pair.first()) + " * " + part.apply(pair.second()) + ")";
    } else if (type instanceof Type.Arrow arrow) {
      return "(" + part.apply(arrow.domain()) + " -> " + part.apply(arrow.result()) + ")";
    } else if (type instanceof Type.Union union) {
      return union.members().stream().map(part).collect(Collectors.joining(" | ", "(", ")"));
    } else if (type instanceof Type.Applied applied) {
      return applied(applied, mayLoosen);
    }
    List<String> arrows = new ArrayList<>();
    for (Type.Arrow arrow : ((Type.Overload) type).arrows()) {
      arrows.add("(" + type(arrow.domain(), false) + " -> " + part.apply(arrow.result()) + ")");
    }
    return "(" + String.join(" & ", arrows) + ")";
  }

  /** A type that must stay static names a copy of the alias that is never loosened. */
  private String applied(Type.Applied applied, boolean mayLoosen) {
    String argument = type(applied.argument(), mayLoosen);
    Alias alias = applied.alias();
    if (mayLoosen || alias == Alias.LIST) {
      mentioned.add(alias);
      return alias.title + "(" + argument + ")";
    }
    fixed.add(alias);
    return "Fixed" + alias.title + "(" + argument + ")";
  }

  private static String range(Type.Range range) {
    if (range.equals(Type.INT)) {
      return "Int";
    }
    String least = range.least() == Type.INT.least() ? "*" : Integer.toString(range.least());
    String most = range.most() == Type.INT.most() ? "*" : Integer.toString(range.most());
    return "(" + (least.equals(most) ? least : least + ".." + most) + ")";
  }
}
