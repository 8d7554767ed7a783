/** Seeded programs in the fragment of Grift that {@code reduce} takes. */
package org.tailcast.conformance.grift.fragment;
