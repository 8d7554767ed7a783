package org.tailcast.vm.internal.bytecode;

import java.util.List;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Representation;

/**
 * A function. Its environment is its parameters followed by its locals.
 *
 * @param captures how many leading parameters a closure of this function holds; a call of the
 *     closure supplies the rest, and a direct call supplies them all
 * @param annotations the types of the closure and of its partial applications, by how many
 *     arguments they hold, as indices into the type pool or {@link Annotated#NONE}
 */
public record BytecodeFunction(
    String name,
    Signature signature,
    int captures,
    List<Integer> annotations,
    List<Representation> locals,
    List<Instruction> code,
    List<SlotName> slotNames) {
  public BytecodeFunction {
    annotations = List.copyOf(annotations);
    locals = List.copyOf(locals);
    code = List.copyOf(code);
    slotNames = List.copyOf(slotNames);
  }

  public int annotation(int argumentsHeld) {
    return argumentsHeld < annotations.size() ? annotations.get(argumentsHeld) : Annotated.NONE;
  }

  public int slotCount() {
    return signature.parameters().size() + locals.size();
  }

  public Representation slot(int slot) {
    List<Representation> parameters = signature.parameters();
    return slot < parameters.size() ? parameters.get(slot) : locals.get(slot - parameters.size());
  }

  public List<Representation> captured() {
    return signature.parameters().subList(0, captures);
  }

  /** The signature of a call of this function's closure. */
  public Signature closureSignature() {
    List<Representation> parameters = signature.parameters();
    return new Signature(parameters.subList(captures, parameters.size()), signature.result());
  }
}
