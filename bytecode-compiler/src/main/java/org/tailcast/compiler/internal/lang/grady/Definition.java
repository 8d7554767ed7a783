package org.tailcast.compiler.internal.lang.grady;

import org.tailcast.vm.internal.type.reified.TypeValue;

/** {@code x : A x = t;} */
record Definition(Binder name, TypeValue signature, Term body) {}
