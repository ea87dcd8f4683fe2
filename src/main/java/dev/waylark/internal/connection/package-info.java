/**
 * Puts the parts of a connection together and takes them apart: opening, its queues, the registry, and tearing down.
 * Uses every other room, and only the exported classes use it.
 */
@NullMarked
package dev.waylark.internal.connection;

import org.jspecify.annotations.NullMarked;
