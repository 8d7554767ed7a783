/** The debugger on the programs of every language. */
package org.tailcast.conformance.debugging;
