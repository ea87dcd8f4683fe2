/** Interfaces, messages and arguments, as bindings describe them. */
@NullMarked
package dev.waylark.server.internal.schema;

import org.jspecify.annotations.NullMarked;
