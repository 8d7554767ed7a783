/**
 * Whole-program flow analysis of simply typed core, and the passes that use it to recover types. It
 * may use the core and the simple types of the machine.
 */
@NullMarked
package org.tailcast.compiler.internal.flow;

import org.jspecify.annotations.NullMarked;
