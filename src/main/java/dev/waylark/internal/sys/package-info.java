/**
 * libc with Java numbers for pointers, and the way to call any native function. Nothing here checks an address or knows
 * of a connection: callers prove that each call is safe. Uses only {@code raw}.
 */
@NullMarked
package dev.waylark.internal.sys;

import org.jspecify.annotations.NullMarked;
