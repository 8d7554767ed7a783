package org.tailcast.debugger.internal.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Characters;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/** Reads expressions, with operators between their operands or, as in Grift, before them. */
public final class TermParser {
  private static final int LONGEST = 1000;

  /** From the loosest to the tightest. One that starts with another comes before it. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||", "or"),
          List.of("&&", "and"),
          List.of("==", "!=", "<>", "<=", ">=", "=", "<", ">"),
          List.of("+", "-"),
          List.of("*", "/", "%", "mod"));

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_']*");
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"");
  private static final Pattern CHARACTER = Pattern.compile("'([^'\\\\])'|#\\\\(\\p{L}+|.)");
  private static final Pattern ATOM = Pattern.compile("[`']([\\p{L}\\p{N}_]+)");
  private static final Pattern TRUTH =
      Pattern.compile("(?:#t(?:rue)?|true|(#f(?:alse)?|false))\\b");

  private final String text;
  private final Set<String> names;
  private int at;

  private TermParser(String text, Set<String> names) {
    this.text = text;
    this.names = names;
  }

  /** The module says which names there are, since those of Grift may hold operators. */
  public static Term parse(String text, BytecodeModule module) {
    if (text.length() > LONGEST) {
      throw new DebugError("an expression can have at most " + LONGEST + " characters");
    }
    Set<String> names = new HashSet<>(Evaluator.BUILT_IN);
    module.globals().forEach(global -> names.add(global.name()));
    for (BytecodeFunction function : module.functions()) {
      names.add(function.name());
      function.slotNames().forEach(slot -> names.add(slot.name()));
    }
    names.removeIf(name -> name.isEmpty() || !text.contains(name) || name.contains(" "));
    TermParser parser = new TermParser(text, names);
    Term term = parser.tuple();
    if (parser.hasMore()) {
      throw parser.expected("an operator");
    }
    return term;
  }

  private Term tuple() {
    Term first = level(0);
    return take(",") ? call(",", first, tuple()) : first;
  }

  private Term level(int level) {
    if (level == LEVELS.size()) {
      return application();
    }
    Term left = level(level + 1);
    for (String operator = takeOperator(level); operator != null; operator = takeOperator(level)) {
      left = call(operator, left, level(level + 1));
    }
    return left;
  }

  private Term application() {
    if (hasMore() && !sees(NUMBER) && take("-")) {
      return call("-", application());
    }
    Term function = operand();
    List<Term> arguments = operands(false);
    return arguments.isEmpty() ? function : new Term.Call(function, arguments);
  }

  private List<Term> operands(boolean followOperator) {
    List<Term> operands = new ArrayList<>();
    while (hasMore()
        && ",)]".indexOf(text.charAt(at)) < 0
        && (followOperator || seenOperator() == null)) {
      operands.add(operand());
    }
    return operands;
  }

  private Term operand() {
    if (hasMore() && seenName() == null && take("!")) {
      return call("!", operand());
    }
    Term term = primary();
    while (text.startsWith("[", at) || text.startsWith(".", at)) {
      term = part(term);
    }
    return term;
  }

  /** Reads {@code [INDEX]}, {@code .(INDEX)} or {@code .LABEL}. */
  private Term part(Term whole) {
    String close = take("[") ? "]" : take(".(") ? ")" : null;
    if (close != null) {
      Term index = tuple();
      expect(close);
      return call("[]", whole, index);
    }
    expect(".");
    Matcher label = take(WORD);
    if (label == null) {
      throw expected("a label");
    }
    return call(".", whole, new Term.Literal(Atoms.named(label.group())));
  }

  private Term primary() {
    if (take("(")) {
      return group();
    }
    if (take("[]")) {
      return new Term.Literal(Atoms.NIL);
    }
    Object literal = literal();
    if (literal != null) {
      return new Term.Literal(literal);
    }
    String name = seenName();
    if (name == null) {
      throw expected("a name, a literal or (");
    }
    at += name.length();
    return new Term.Name(name);
  }

  private Term group() {
    if (take(")")) {
      return new Term.Literal(Unit.VALUE);
    }
    String operator = seenOperator();
    Term term;
    if (operator != null && text.startsWith(" ", at + operator.length())) {
      at += operator.length();
      term = new Term.Call(new Term.Name(operator), operands(true));
    } else {
      term = new Term.Group(tuple());
    }
    expect(")");
    return term;
  }

  private @Nullable Object literal() {
    Matcher found = take(NUMBER);
    if (found != null) {
      return (found.group(1) == null && found.group(2) == null)
          ? Numbers.parse(found.group())
          : (Object) Double.valueOf(found.group());
    }
    found = take(TRUTH);
    if (found != null) {
      return found.group(1) == null ? Atoms.TRUE : Atoms.FALSE;
    }
    found = take(STRING);
    if (found != null) {
      return new Text(unescaped(found.group(1)));
    }
    found = take(CHARACTER);
    if (found != null) {
      return character(found.group(found.group(1) != null ? 1 : 2));
    }
    found = take(ATOM);
    return found == null ? null : Atoms.named(found.group(1));
  }

  private static String unescaped(String content) {
    try {
      return content.translateEscapes();
    } catch (IllegalArgumentException e) {
      throw new DebugError("unknown escape in a string");
    }
  }

  private static CodePoint character(String name) {
    Long code = Characters.named(name);
    if (code == null && name.codePointCount(0, name.length()) > 1) {
      throw new DebugError("unknown character #\\" + name);
    }
    return new CodePoint(code == null ? name.codePointAt(0) : code.intValue());
  }

  /** The longest name that stands here whole. */
  private @Nullable String seenName() {
    Matcher word = WORD.matcher(text).region(at, text.length());
    String longest = word.lookingAt() ? word.group() : null;
    for (String name : names) {
      if (text.startsWith(name, at)
          && (longest == null || name.length() > longest.length())
          && endsWord(at + name.length())) {
        longest = name;
      }
    }
    return longest;
  }

  private boolean endsWord(int end) {
    return end == text.length()
        || !Character.isLetterOrDigit(text.charAt(end))
        || !Character.isLetterOrDigit(text.charAt(end - 1));
  }

  private @Nullable String seenOperator() {
    if (!hasMore()) {
      return null;
    }
    String name = seenName();
    for (List<String> level : LEVELS) {
      for (String operator : level) {
        if (text.startsWith(operator, at) && (name == null || name.length() <= operator.length())) {
          return operator;
        }
      }
    }
    return null;
  }

  private @Nullable String takeOperator(int level) {
    String operator = seenOperator();
    return (operator != null && LEVELS.get(level).contains(operator) && take(operator))
        ? operator
        : null;
  }

  private boolean hasMore() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private boolean sees(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private boolean take(String symbol) {
    boolean isHere = hasMore() && text.startsWith(symbol, at);
    at += isHere ? symbol.length() : 0;
    return isHere;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw expected(symbol);
    }
  }

  private DebugError expected(String what) {
    return new DebugError(
        "expected " + what + (hasMore() ? " at column " + (at + 1) : " at the end"));
  }

  private static Term call(String operator, Term... operands) {
    return new Term.Call(new Term.Name(operator), List.of(operands));
  }
}
