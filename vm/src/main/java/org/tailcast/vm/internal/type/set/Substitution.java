package org.tailcast.vm.internal.type.set;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/** Rebuilds the parts of a type that mention some variables, and ties its cycles again. */
final class Substitution {
  private final SetTypes types;
  private final Map<TypeVariable, SetType> replacements;
  private final Map<SetType, SetType> rebuiltTypes = new HashMap<>();
  private final Map<Diagram, Diagram> rebuiltDiagrams = new HashMap<>();
  private final Map<SetType, Node> nodes = new HashMap<>();
  private final Queue<SetType> unfilled = new ArrayDeque<>();

  Substitution(SetTypes types, Map<TypeVariable, SetType> replacements) {
    this.types = types;
    this.replacements = new HashMap<>(replacements);
  }

  SetType apply(SetType type) {
    SetType result = rebuild(type);
    while (!unfilled.isEmpty()) {
      SetType next = unfilled.remove();
      Objects.requireNonNull(nodes.get(next)).fill(rebuild(next));
    }
    return result;
  }

  /** Replaces a variable in its own replacement too, without end. */
  SetType applyTo(TypeVariable variable) {
    SetType body = Objects.requireNonNull(replacements.get(variable));
    replacements.put(variable, rebuild(body));
    return apply(body);
  }

  private boolean changes(SetType type) {
    return !Collections.disjoint(replacements.keySet(), types.variables().of(type));
  }

  /** Stops at constructors, whose nodes are filled later. */
  private SetType rebuild(SetType type) {
    SetType result = changes(type) ? rebuiltTypes.get(type) : type;
    if (result == null) {
      result = type.split == null ? kinds(type) : branches(type.split);
      rebuiltTypes.put(type, result);
    }
    return result;
  }

  private SetType branches(SetType.Split split) {
    SetType test = replacements.getOrDefault(split.variable(), types.variable(split.variable()));
    SetType inside = rebuild(split.inside());
    SetType outside = rebuild(split.outside());
    // Of "a | T", which is "a | T \ a" in a diagram, this makes a plain union again.
    if (types.subtract(split.outside(), split.inside()) == types.empty()) {
      return types.union(types.intersect(test, inside), outside);
    }
    return types.union(types.intersect(test, inside), types.subtract(outside, test));
  }

  private SetType kinds(SetType type) {
    Diagram[] parts = type.diagrams.clone();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = rebuild(parts[i]);
    }
    return types.intern(type.integers, type.characters, type.members, parts);
  }

  private Diagram rebuild(Diagram diagram) {
    Diagram result = diagram.isLeaf() ? diagram : rebuiltDiagrams.get(diagram);
    if (result == null) {
      Diagrams diagrams = types.diagrams;
      List<Node> parts = diagram.literal.nodes.stream().map(this::rebuild).toList();
      Diagram literal = diagrams.of(parts, diagram.literal.signature);
      Diagram yes = diagrams.combine(Connective.INTERSECTION, rebuild(diagram.yes), literal);
      Diagram no = diagrams.combine(Connective.DIFFERENCE, rebuild(diagram.no), literal);
      Diagram both = diagrams.combine(Connective.UNION, yes, no);
      result = diagrams.combine(Connective.UNION, both, rebuild(diagram.either));
      rebuiltDiagrams.put(diagram, result);
    }
    return result;
  }

  private Node rebuild(Node node) {
    Node copy = changes(node.type()) ? nodes.get(node.type()) : node;
    if (copy == null) {
      types.spend(10);
      copy = types.newNode();
      nodes.put(node.type(), copy);
      unfilled.add(node.type());
    }
    return copy;
  }
}
