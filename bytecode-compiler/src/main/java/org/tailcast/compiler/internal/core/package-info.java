/** The one intermediate language. Every front end lowers to it, with its casts made explicit. */
@NullMarked
package org.tailcast.compiler.internal.core;

import org.jspecify.annotations.NullMarked;
