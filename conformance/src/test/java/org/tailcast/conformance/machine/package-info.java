/** Tests that run programs through the compiler and every tier, in one process. */
package org.tailcast.conformance.machine;
