/**
 * The API for adding a language: a {@link org.tailcast.compiler.language.FrontEnd}, which builds
 * its programs with a {@link org.tailcast.compiler.language.CoreBuilder}.
 *
 * <p>It may use no other package of Tailcast.
 */
@NullMarked
package org.tailcast.compiler.language;

import org.jspecify.annotations.NullMarked;
