/** Casts and tail calls take bounded space, in each semantics. */
package org.tailcast.conformance.space;
