/** What tests run programs with: each engine, with and without optimisations, on seeds. */
package org.tailcast.conformance.engine;
