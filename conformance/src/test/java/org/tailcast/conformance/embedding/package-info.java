/** The Java API, used as a host uses it: nothing here imports an internal package. */
package org.tailcast.conformance.embedding;
