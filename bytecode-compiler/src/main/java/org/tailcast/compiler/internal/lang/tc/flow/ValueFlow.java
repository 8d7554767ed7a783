package org.tailcast.compiler.internal.lang.tc.flow;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;

/**
 * A flow analysis of the typed tree, with one set of sources for each place. A top-level function
 * whose type leaves something open is analysed afresh for each use, while there is room, so that
 * its callers do not mix. And a place whose type is static data has just the values of that type.
 */
final class ValueFlow {
  /** Past so many places, the further uses of a generic function share one copy. */
  private static final int MOST_PLACES = 40_000;

  /** What reaches each cast, and each test. */
  final IdentityHashMap<Node.Cast, Flow> casts = new IdentityHashMap<>();

  final IdentityHashMap<Node.Is, Flow> tests = new IdentityHashMap<>();

  /** Whether some closure allows no call, which its type, being {@code Fun}, does not show. */
  boolean hasUncallable;

  private final GradualTypes types;
  private final SetTypes sets;
  private final Queue<Flow> waiting = new ArrayDeque<>();
  private final Map<Symbol, Flow> globals = new HashMap<>();
  private final Map<Symbol, Node.Lambda> generic = new HashMap<>();

  /** The copies of generic functions that are being visited, for their recursive uses. */
  private final Map<Symbol, Flow> open = new HashMap<>();

  /** Those of the copy that is being visited. */
  private Map<Symbol, Flow> locals = new HashMap<>();

  private int places;
  private final Map<SetType, Flow> data = new HashMap<>();
  private final Flow raised = new Flow(waiting);

  ValueFlow(GradualTypes types, List<Node.Binding> program) {
    this.types = types;
    sets = types.sets();
    // What the machine raises when a file cannot be used.
    data(sets.pair(sets.singleton(Atoms.IO_ERROR), sets.all(Sort.STRING))).into(raised);
    List<Node.Binding> others = new ArrayList<>();
    for (Node.Binding binding : program) {
      Symbol symbol = binding.symbol();
      if (symbol != null
          && symbol.origin() == Symbol.Origin.TOP_LEVEL
          && binding.value().bare() instanceof Node.Lambda function
          && isGeneric(function.type())) {
        generic.put(symbol, function);
      } else {
        others.add(binding);
      }
    }
    bind(others);
    for (Flow next = waiting.poll(); next != null; next = waiting.poll()) {
      next.tellListeners(sets);
    }
  }

  private Flow fresh() {
    sets.spend(1);
    places++;
    return new Flow(waiting);
  }

  private Flow only(Source source) {
    Flow flow = fresh();
    flow.add(source);
    return flow;
  }

  private Flow of(Symbol symbol) {
    return (symbol.origin() == Symbol.Origin.LOCAL ? locals : globals)
        .computeIfAbsent(symbol, unused -> fresh());
  }

  private void bind(List<Node.Binding> bindings) {
    for (Node.Binding binding : bindings) {
      Symbol symbol = binding.symbol();
      Flow flow =
          symbol != null && binding.value().bare() instanceof Node.Lambda function
              ? closure(function, symbol.variables())
              : visit(binding.value());
      if (symbol != null) {
        flow.into(of(symbol));
      }
    }
  }

  private Flow visit(Node node) {
    if (node instanceof Node.Constant constant) {
      return only(new Source.Constants(coarse(constant)));
    } else if (node instanceof Node.Name name) {
      return name(name.symbol(), node.type());
    } else if (node instanceof Node.Lambda function) {
      return closure(function, Set.of());
    } else if (node instanceof Node.Let let) {
      bind(let.bindings());
      return visit(let.body());
    } else if (node instanceof Node.Try attempt) {
      visit(attempt.body()).into(of(attempt.value()));
      raised.into(of(attempt.raised()));
      return either(List.of(visit(attempt.onValue()), visit(attempt.onRaise())));
    }
    List<Flow> parts = new ArrayList<>();
    for (Node part : node.parts()) {
      parts.add(visit(part));
    }
    return compound(node, parts);
  }

  /** A definition that casts to its variables does not have its instance until that is checked. */
  private Flow name(Symbol symbol, GradualType type) {
    if (symbol.origin() == Symbol.Origin.BUILT_IN) {
      return builtIn(symbol);
    }
    Node.Lambda function = generic.get(symbol);
    Flow flow = function == null ? of(symbol) : copy(symbol, function);
    return symbol.castVariables().isEmpty() ? within(flow, type) : flow;
  }

  private static boolean isGeneric(GradualType type) {
    return !type.isStatic() || !type.variables().isEmpty();
  }

  private Flow copy(Symbol symbol, Node.Lambda function) {
    boolean isShared = places > MOST_PLACES;
    Flow flow = open.getOrDefault(symbol, isShared ? globals.get(symbol) : null);
    if (flow != null) {
      return flow;
    }
    flow = isShared ? of(symbol) : fresh();
    Map<Symbol, Flow> outer = locals;
    locals = new HashMap<>();
    open.put(symbol, flow);
    closure(function, symbol.variables()).into(flow);
    open.remove(symbol);
    locals = outer;
    return flow;
  }

  private Flow compound(Node node, List<Flow> parts) {
    if (node instanceof Node.Cast cast) {
      parts.get(0).into(casts.computeIfAbsent(cast, unused -> fresh()));
      return within(parts.get(0), node.type());
    } else if (node instanceof Node.Call) {
      return within(call(parts.get(0), parts.get(1)), node.type());
    } else if (node instanceof Node.If) {
      return either(parts.subList(1, parts.size()));
    } else if (node instanceof Node.Is test) {
      parts.get(0).into(tests.computeIfAbsent(test, unused -> fresh()));
      return data(types.upper(types.named("Bool")));
    } else if (node instanceof Node.Selection field) {
      return within(
          part(
              parts.get(0),
              source -> source instanceof Source.Rows rows ? rows.fields.get(field.label()) : null),
          node.type());
    } else if (node instanceof Node.Fields record) {
      return record(record, parts);
    }
    return node instanceof Node.Operation operation ? operation(operation, parts) : parts.get(0);
  }

  /** Only atoms are worth telling apart, and the sign of an integer. */
  private SetType coarse(Node.Constant constant) {
    SetType exact = types.upper(constant.type());
    for (GradualType kind :
        List.of(
            types.interval(BigInteger.ZERO, null),
            types.named("Int"),
            types.named("Float"),
            types.named("String"),
            types.named("Char"))) {
      if (types.upper(kind).hasConstant(constant.value())) {
        return types.upper(kind);
      }
    }
    return exact;
  }

  private Flow closure(Node.Lambda function, Set<GradualType> own) {
    hasUncallable |= function.takesNothing(types);
    GradualType annotation =
        own.containsAll(function.type().variables())
            ? types.withoutVariables(function.type())
            : null;
    return only(
        new Source.Closures(sets, of(function.parameter()), visit(function.body()), annotation));
  }

  private Flow call(Flow function, Flow argument) {
    Flow result = fresh();
    function.forEach(
        source -> {
          if (source instanceof Source.Closures closure) {
            argument.into(closure.parameter);
            closure.result.into(result);
          }
        });
    return result;
  }

  private Flow either(List<Flow> branches) {
    Flow all = fresh();
    branches.forEach(branch -> branch.into(all));
    return all;
  }

  private Flow part(Flow whole, Function<Source, @Nullable Flow> selector) {
    Flow result = fresh();
    whole.forEach(
        source -> {
          Flow part = selector.apply(source);
          if (part != null) {
            part.into(result);
          }
        });
    return result;
  }

  private Flow component(Flow pair, boolean isFirst) {
    return part(
        pair,
        source ->
            source instanceof Source.Pairs pairs ? (isFirst ? pairs.first : pairs.second) : null);
  }

  private Flow operation(Node.Operation node, List<Flow> parts) {
    return switch (node.operator()) {
      case PAIR -> only(new Source.Pairs(sets, parts.get(0), parts.get(1)));
      case FIRST, SECOND ->
          within(component(parts.get(0), node.operator() == Operator.FIRST), node.type());
      case READ, INDEX ->
          within(
              part(
                  parts.get(0),
                  source -> source instanceof Source.Boxes cell ? cell.content : null),
              node.type());
      case ARRAY -> only(new Source.Boxes(sets, Constructor.ARRAY, either(parts)));
      case WRITE, STORE -> {
        parts
            .get(0)
            .forEach(
                source -> {
                  if (source instanceof Source.Boxes cell) {
                    parts.get(parts.size() - 1).into(cell.content);
                  }
                });
        yield data(types.upper(node.type()));
      }
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE ->
          arithmetic(parts.get(0), node.type());
      default -> data(types.upper(node.type()));
    };
  }

  /** The result has the kind of the first operand. */
  private Flow arithmetic(Flow operand, GradualType type) {
    Flow result = fresh();
    operand.forEach(
        source -> {
          for (String name : List.of("Int", "Float")) {
            SetType kind = types.upper(types.named(name));
            if (!source.shape().plainlyMisses(kind)) {
              result.add(new Source.Constants(kind));
            }
          }
        });
    return within(result, type);
  }

  private Flow record(Node.Fields node, List<Flow> parts) {
    SortedMap<String, Flow> given = new TreeMap<>();
    for (int i = 0; i < node.labels().size(); i++) {
      given.put(node.labels().get(i), parts.get(parts.size() - node.labels().size() + i));
    }
    if (node.base() == null) {
      return only(new Source.Rows(sets, given, false));
    }
    // One source for each set of labels, or updating in a loop would make ever more.
    Map<List<Object>, Source.Rows> made = new HashMap<>();
    Flow result = fresh();
    parts
        .get(0)
        .forEach(
            source -> {
              if (source instanceof Source.Rows base) {
                SortedMap<String, Flow> fields = new TreeMap<>(base.fields);
                fields.putAll(given);
                Source.Rows copy =
                    made.computeIfAbsent(
                        List.of(Set.copyOf(fields.keySet()), base.isPartial),
                        unused -> {
                          SortedMap<String, Flow> empty = new TreeMap<>();
                          fields.keySet().forEach(label -> empty.put(label, fresh()));
                          return new Source.Rows(sets, empty, base.isPartial);
                        });
                fields.forEach(
                    (label, flow) -> flow.into(Objects.requireNonNull(copy.fields.get(label))));
                result.add(copy);
              }
            });
    return result;
  }

  private Flow builtIn(Symbol symbol) {
    List<GradualType> arrows = new ArrayList<>();
    List<Flow> parameters = new ArrayList<>();
    for (GradualType rest = symbol.type();
        arrows.isEmpty() || rest.form() == GradualType.Form.ARROW;
        rest = rest.part(1)) {
      arrows.add(rest);
      parameters.add(fresh());
    }
    Flow result = resultOf(symbol.name(), parameters, arrows.get(arrows.size() - 1));
    for (int i = arrows.size() - 1; i >= 0; i--) {
      GradualType annotation =
          i == 0 || symbol.variables().isEmpty() ? types.withoutVariables(arrows.get(i)) : null;
      result = only(new Source.Closures(sets, parameters.get(i), result, annotation));
    }
    return result;
  }

  /** Any other built-in gives new data, and calls nothing. */
  private Flow resultOf(String name, List<Flow> parameters, GradualType arrow) {
    Flow last = parameters.get(parameters.size() - 1);
    return switch (name) {
      case "fst", "snd" -> component(last, name.equals("fst"));
      case "ref" -> only(new Source.Boxes(sets, Constructor.REF, last));
      case "make_array" -> only(new Source.Boxes(sets, Constructor.ARRAY, last));
      case "abs" -> arithmetic(last, types.unknown());
      case "raise" -> {
        last.into(raised);
        yield fresh();
      }
      default -> data(sets.arrows().result(types.erased(arrow), sets.any()));
    };
  }

  /** Those values of a flow that a place of some type can have. */
  private Flow within(Flow flow, GradualType type) {
    if (type.form() == GradualType.Form.UNKNOWN) {
      return flow;
    }
    SetType upper = types.upper(type);
    // A filter on constants is exact already, and may leave fewer than the type has.
    boolean hasParts =
        !upper.plainlyMisses(sets.union(sets.allPairs(), sets.all(Constructor.RECORD)));
    if (hasParts
        && type.isStatic()
        && type.variables().isEmpty()
        && !sets.contents().isHigherOrder(upper)) {
      return data(upper);
    }
    SetType outline = types.upper(types.withoutVariables(type));
    Flow kept = fresh();
    flow.forEach(
        source -> {
          if (!source.shape().plainlyMisses(outline)) {
            kept.add(
                source instanceof Source.Constants
                    ? new Source.Constants(sets.intersect(source.shape(), outline))
                    : source);
          }
        });
    return kept;
  }

  /** All the values of a type that holds no function and no cell. */
  private Flow data(SetType type) {
    Flow flow = data.get(type);
    if (flow != null) {
      return flow;
    }
    if (sets.contents().isHigherOrder(type)) {
      throw new Rejection("nothing says where the functions of this type come from", null);
    }
    flow = fresh();
    data.put(type, flow);
    SetType constants =
        sets.subtract(type, sets.unionAll(Constructor.ALL.stream().map(sets::all).toList()));
    if (!sets.isEmpty(constants)) {
      flow.add(new Source.Constants(constants));
    }
    for (Rectangle pair : sets.products().rectangles(type)) {
      flow.add(new Source.Pairs(sets, data(pair.first()), data(pair.second())));
    }
    for (Box box : sets.records().boxes(type)) {
      flow.add(rows(box));
    }
    return flow;
  }

  private Source rows(Box box) {
    SortedMap<String, Flow> fields = new TreeMap<>();
    boolean isPartial = false;
    for (int i = 0; i < box.labels().size(); i++) {
      Box.Field field = box.fields().get(i);
      if (!sets.isEmpty(field.type())) {
        fields.put(box.labels().get(i), data(field.type()));
        isPartial |= field.mayBeAbsent();
      }
    }
    return new Source.Rows(sets, fields, isPartial);
  }
}
