/** Properties of generated programs, and their agreement with the references. */
package org.tailcast.conformance.properties;
