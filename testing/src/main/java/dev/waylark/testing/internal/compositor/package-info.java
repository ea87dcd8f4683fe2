/** What every running compositor has: a socket, and a screen to look at. */
@NullMarked
package dev.waylark.testing.internal.compositor;

import org.jspecify.annotations.NullMarked;
