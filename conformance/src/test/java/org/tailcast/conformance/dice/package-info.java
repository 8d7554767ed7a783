/** The seeded choices that every program generator makes. */
package org.tailcast.conformance.dice;
