package org.tailcast.vm.internal.link;

import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.value.TupleLayouts;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.CastSystem;
/** The cast system and the layouts that some values were made under, and can only be used with. */
public record Universe(CastSystem casts, TupleLayouts layouts) {
/** A new one. Throws a {@code Rejection} if the module's types do not fit its semantics. */
public static Universe of(BytecodeModule module) {
TupleLayouts layouts = new TupleLayouts();
return new Universe(Semantics.open(module, layouts), layouts);
}}
