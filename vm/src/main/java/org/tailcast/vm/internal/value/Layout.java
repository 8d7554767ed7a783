package org.tailcast.vm.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The representations of the fields of a {@link Block}, and where each field is kept. */
public class Layout implements Annotated {
  private final Representation[] fields;
  private final int[] places;
  private final int numbers;
  private final int references;
  private @Nullable Object tag;

  /** The compiled code of a closure. It is kept here to spare each call a test of the layout. */
  public @Nullable Object compiledCode;

  protected Layout(List<Representation> representations) {
    fields = representations.toArray(new Representation[0]);
    places = new int[fields.length];
    int numberCount = 0;
    int referenceCount = 0;
    for (int i = 0; i < fields.length; i++) {
      places[i] = fields[i] == Representation.REFERENCE ? referenceCount++ : numberCount++;
    }
    numbers = numberCount;
    references = referenceCount;
  }

  /** Of its blocks. */
  public Kind kind() {
    return Kind.TUPLE;
  }

  /** Only the layout of a closure has one. */
  @Override
  public int annotation() {
    return NONE;
  }

  /** That of a partial application to so many arguments. */
  public int annotation(int held) {
    return NONE;
  }

  /** What a cast system takes a bare block of this layout to be tagged with. */
  public final @Nullable Object tag() {
    return tag;
  }

  /** Returns whether this is the layout's tag, which the first that is offered becomes. */
  public final boolean claim(Object wanted) {
    if (tag == null) {
      tag = wanted;
    }
    return tag == wanted;
  }

  public final int width() {
    return fields.length;
  }

  public final Representation representation(int field) {
    return fields[field];
  }

  /** The position of a field among the block's numbers, or among its references. */
  public final int place(int field) {
    return places[field];
  }

  public final int numbers() {
    return numbers;
  }

  public final int references() {
    return references;
  }

  /** The smallest class that holds the fields. */
  public final Class<? extends Block> blockClass() {
    if (numbers <= Block.NUMBERS && references <= Block.REFERENCES) {
      return Block.class;
    }
    return numbers <= Block.Medium.NUMBERS && references <= Block.Medium.REFERENCES
        ? Block.Medium.class
        : Block.Large.class;
  }

  /** A block whose fields the caller must fill before any other code sees it. */
  public Block allocate() {
    Class<? extends Block> size = blockClass();
    if (size == Block.class) {
      return new Block(this);
    }
    return size == Block.Medium.class ? new Block.Medium(this) : new Block.Large(this);
  }

  /** A block of the first {@link #width} of these boxed values. */
  public final Block pack(Object[] values) {
    Block block = allocate();
    for (int i = 0; i < fields.length; i++) {
      if (fields[i] == Representation.REFERENCE) {
        block.setReference(places[i], values[i]);
      } else {
        block.setNumber(places[i], fields[i].unbox(values[i]));
      }
    }
    return block;
  }
}
