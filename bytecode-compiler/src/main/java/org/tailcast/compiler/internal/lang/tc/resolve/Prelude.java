package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.value.Builtin;

/** The built-in functions: those that the machine defines, and a few that are its instructions. */
public final class Prelude {
  private static final Map<String, String> TYPES = new HashMap<>();

  /** Marks a request of the {@code system} instruction, which only the library can name. */
  public static final String SYSTEM = "system_";

  /** The others that only the library can name. */
  private static final Set<String> PRIVATE =
      Set.of(
          "make_array",
          "length_of_array",
          "split_string",
          "join_strings",
          "format_float",
          "char_class");

  static {
    TYPES.put("print", "Any -> Unit");
    TYPES.put("write", "Any -> Unit");
    TYPES.put("read_line", "Unit -> String | `eof");
    TYPES.put("fst", "(Any * Any) -> Any");
    TYPES.put("snd", "(Any * Any) -> Any");
    TYPES.put("ref", "a -> Ref(a)");
    TYPES.put("raise", "? -> Empty");
    TYPES.put("make_array", "Int -> a -> Array(a)");
    TYPES.put("length_of_array", "Array -> 0..*");
    TYPES.put(SYSTEM + "arguments", "Unit -> List(String)");
    TYPES.put(SYSTEM + "clock", "Unit -> Float");
    TYPES.put(SYSTEM + "exit", "Int -> Empty");
    TYPES.put(SYSTEM + "print_error", "String -> Unit");
    TYPES.put(SYSTEM + "read_all", "Unit -> String");
    TYPES.put(SYSTEM + "read_file", "String -> String");
    TYPES.put(SYSTEM + "write_file", "String * String -> Unit");
    TYPES.put(SYSTEM + "append_file", "String * String -> Unit");
    TYPES.put(SYSTEM + "file_exists", "String -> Bool");
    for (Builtin builtin : Builtin.values()) {
      String type = builtin.type();
      if (type != null) {
        TYPES.put(builtin.toString(), type);
      }
    }
  }

  private final GradualTypes types;
  private final Map<String, Symbol> symbols = new HashMap<>();

  public Prelude(GradualTypes types) {
    this.types = types;
  }

  public static Set<String> names() {
    Set<String> names = new HashSet<>(TYPES.keySet());
    names.removeIf(Prelude::isPrivate);
    return names;
  }

  private static boolean isPrivate(String name) {
    return PRIVATE.contains(name) || name.startsWith(SYSTEM);
  }

  @Nullable Symbol lookUp(String name, boolean isLibrary) {
    if (!isLibrary && isPrivate(name)) {
      return null;
    }
    Symbol symbol = symbols.get(name);
    String text = TYPES.get(name);
    if (symbol == null && text != null) {
      SourceFile signature = new SourceFile(name, text);
      symbol = new Symbol(name, new Span(signature, 0, text.length()), Symbol.Origin.BUILT_IN);
      symbol.setType(TypeParser.read(signature, types));
      symbol.setVariables(symbol.type().variables());
      symbols.put(name, symbol);
    }
    return symbol;
  }
}
