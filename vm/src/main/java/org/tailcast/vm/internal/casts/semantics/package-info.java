/** The list of cast systems, by the name that a module gives. */
@NullMarked
package org.tailcast.vm.internal.casts.semantics;

import org.jspecify.annotations.NullMarked;
