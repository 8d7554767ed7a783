package org.tailcast.compiler.internal.frontend;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names in nested scopes: each has a stack of meanings, of which the newest hides the rest. */
public final class NameStacks<T> {
  private final Map<String, Deque<T>> meanings = new HashMap<>();

  private Definitions<T> outer = new Definitions<>();

  /** Puts these beneath all that is pushed. */
  public void assume(Definitions<T> definitions) {
    outer = definitions;
  }

  /** What is visible now, for another scope to assume. */
  public Definitions<T> visible() {
    Map<String, T> newest = new HashMap<>();
    meanings.forEach((name, stack) -> newest.put(name, stack.element()));
    return outer.with(newest);
  }

  /** Null if the name is not in scope. */
  public @Nullable T peek(String name) {
    Deque<T> stack = meanings.get(name);
    return stack == null ? outer.get(name) : stack.peek();
  }

  /** How many meanings have been pushed for a name, hidden ones included. */
  public int depth(String name) {
    Deque<T> stack = meanings.get(name);
    return stack == null ? 0 : stack.size();
  }

  public void push(String name, T meaning) {
    Deque<T> stack = meanings.get(name);
    if (stack == null) {
      stack = new ArrayDeque<>(1);
      meanings.put(name, stack);
    }
    stack.push(meaning);
  }

  public void pop(String name) {
    Deque<T> stack = Objects.requireNonNull(meanings.get(name));
    stack.pop();
    if (stack.isEmpty()) {
      meanings.remove(name);
    }
  }

  public Set<String> names() {
    Set<String> names = outer.names();
    names.addAll(meanings.keySet());
    return names;
  }
}
