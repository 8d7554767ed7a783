/** Source positions, and the ways in which loading or running a program can fail. */
@NullMarked
package org.tailcast.vm.internal.failure;

import org.jspecify.annotations.NullMarked;
