/** Calls, limits and changes of tier, which must be alike in every engine. */
package org.tailcast.conformance.tiers;
