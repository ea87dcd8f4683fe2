/**
 * A request's way out: collecting its arguments, checking them, and handing it to the transport. Uses {@code object},
 * {@code flow} and the rooms under them.
 */
@NullMarked
package dev.waylark.internal.send;

import org.jspecify.annotations.NullMarked;
