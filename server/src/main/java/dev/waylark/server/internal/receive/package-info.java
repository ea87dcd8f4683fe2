/** Checks what a client sends, and takes it to listeners. Nothing here trusts a byte of it. */
@NullMarked
package dev.waylark.server.internal.receive;

import org.jspecify.annotations.NullMarked;
