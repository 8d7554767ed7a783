package org.tailcast.compiler.internal.lang.tc.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.tailcast.vm.internal.type.set.SetTypes;

/** The sources of the values that can reach one place. */
final class Flow {
  private final Queue<Flow> waiting;
  private final Set<Source> known = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Listener> listeners = new ArrayList<>();
  private boolean isWaiting;

  private static final class Listener {
    final Consumer<Source> action;
    int told;

    Listener(Consumer<Source> action) {
      this.action = action;
    }
  }

  /** A flow that has news for its listeners puts itself in the queue. */
  Flow(Queue<Flow> waiting) {
    this.waiting = waiting;
  }

  List<Source> sources() {
    return sources;
  }

  void add(Source source) {
    if (known.add(source)) {
      sources.add(source);
      wake();
    }
  }

  /** The action is run on each source, now or later, once. */
  void forEach(Consumer<Source> action) {
    listeners.add(new Listener(action));
    wake();
  }

  void into(Flow other) {
    forEach(other::add);
  }

  private void wake() {
    if (!isWaiting && !sources.isEmpty()) {
      isWaiting = true;
      waiting.add(this);
    }
  }

  void tellListeners(SetTypes budget) {
    isWaiting = false;
    for (int i = 0; i < listeners.size(); i++) {
      Listener listener = listeners.get(i);
      budget.spend(1 + sources.size() - listener.told);
      while (listener.told < sources.size()) {
        listener.action.accept(sources.get(listener.told++));
      }
    }
  }
}
