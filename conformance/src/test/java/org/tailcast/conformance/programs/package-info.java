/** Programs and bytecode files that are kept with what they must do. */
package org.tailcast.conformance.programs;
