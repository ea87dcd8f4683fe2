/** How threads wait for the socket and for each other, and how they are woken. Uses {@code sys}. */
@NullMarked
package dev.waylark.internal.sync;

import org.jspecify.annotations.NullMarked;
