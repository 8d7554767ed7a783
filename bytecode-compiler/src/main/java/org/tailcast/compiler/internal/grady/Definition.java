package org.tailcast.compiler.internal.grady;

import org.tailcast.vm.internal.casts.reified.TypeValue;

/** {@code x : A x = t;} */
record Definition(Binder name, TypeValue signature, Term body) {}
