/** How a run ends, for the references of set-theoretic casts. */
package org.tailcast.conformance.outcome;
