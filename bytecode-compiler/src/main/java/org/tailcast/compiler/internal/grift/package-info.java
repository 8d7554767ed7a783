/** The Grift language: text to data, data to terms, and terms, checked, to the core. */
@NullMarked
package org.tailcast.compiler.internal.grift;

import org.jspecify.annotations.NullMarked;
