/** The objects that every client has: its display, and the registries that list the globals. */
@NullMarked
package dev.waylark.server.internal.registry;

import org.jspecify.annotations.NullMarked;
