/**
 * What the runtime asks of whatever carries its messages. A transport makes and frees objects and queues, takes checked
 * requests, flushes, reads, and hands over events. Checks, lifetimes, threads and tracing stand above it, once. Uses
 * {@code schema}, {@code sync}, {@code trace} and {@code sys}.
 */
@NullMarked
package dev.waylark.internal.transport;

import org.jspecify.annotations.NullMarked;
