/**
 * The transport that speaks the wire format itself, over libc's socket calls. It never loads libwayland. Uses
 * {@code transport} and what that may use.
 */
@NullMarked
package dev.waylark.internal.transport.direct;

import org.jspecify.annotations.NullMarked;
