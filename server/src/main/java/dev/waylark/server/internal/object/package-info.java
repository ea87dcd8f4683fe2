/** A client, its objects, and the events that they send. */
@NullMarked
package dev.waylark.server.internal.object;

import org.jspecify.annotations.NullMarked;
