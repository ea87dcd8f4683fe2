/**
 * libwayland and libc with Java numbers for pointers. Nothing here checks an address or knows of a connection: callers
 * prove that each call is safe.
 */
@NullMarked
package dev.waylark.internal.sys;

import org.jspecify.annotations.NullMarked;
