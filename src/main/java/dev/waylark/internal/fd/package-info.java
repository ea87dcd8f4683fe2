/** What stands behind an {@code Fd}: a number that stays valid while it is used, and streams. Uses {@code sys}. */
@NullMarked
package dev.waylark.internal.fd;

import org.jspecify.annotations.NullMarked;
