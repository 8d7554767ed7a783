package org.tailcast.vm.internal.bytecode;

import org.jspecify.annotations.Nullable;

/**
 * An immutable set of slots, as a binary trie of 64-bit words. Sets share what they have in common,
 * so that keeping one for each jump costs no more in a function of many slots.
 */
final class SlotSet {
  private static final int WORD_SHIFT = 6;

  /** Stands for an empty trie of any height. */
  private static final Node EMPTY = new Node(0, null, null);

  private final Node root;

  /** The highest bit of a slot that chooses between children. */
  private final int topBit;

  private static final class Node {
    final long word;
    final Node low;
    final Node high;

    Node(long word, @Nullable Node low, @Nullable Node high) {
      this.word = word;
      this.low = low == null ? this : low;
      this.high = high == null ? this : high;
    }
  }

  private SlotSet(Node root, int topBit) {
    this.root = root;
    this.topBit = topBit;
  }

  static SlotSet empty(int slotCount) {
    return new SlotSet(EMPTY, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(slotCount));
  }

  boolean contains(int slot) {
    Node node = root;
    for (int bit = topBit; bit >= WORD_SHIFT; bit--) {
      node = ((slot >> bit) & 1) == 0 ? node.low : node.high;
    }
    return ((node.word >> slot) & 1) != 0;
  }

  SlotSet with(int slot) {
    return contains(slot) ? this : new SlotSet(with(root, slot, topBit), topBit);
  }

  private static Node with(Node node, int slot, int bit) {
    if (bit < WORD_SHIFT) {
      return new Node(node.word | (1L << slot), null, null);
    }
    return ((slot >> bit) & 1) == 0
        ? new Node(0, with(node.low, slot, bit - 1), node.high)
        : new Node(0, node.low, with(node.high, slot, bit - 1));
  }

  /** This very set, if the other holds all of it. */
  SlotSet and(SlotSet other) {
    Node both = and(root, other.root, topBit);
    return both == root ? this : new SlotSet(both, topBit);
  }

  private static Node and(Node left, Node right, int bit) {
    if (left == right || left == EMPTY) {
      return left;
    }
    if (right == EMPTY) {
      return EMPTY;
    }
    if (bit < WORD_SHIFT) {
      long word = left.word & right.word;
      return word == left.word
          ? left
          : word == 0 ? EMPTY : word == right.word ? right : new Node(word, null, null);
    }
    Node low = and(left.low, right.low, bit - 1);
    Node high = and(left.high, right.high, bit - 1);
    if (low == left.low && high == left.high) {
      return left;
    }
    if (low == EMPTY && high == EMPTY) {
      return EMPTY;
    }
    return (low == right.low && high == right.high) ? right : new Node(0, low, high);
  }
}
