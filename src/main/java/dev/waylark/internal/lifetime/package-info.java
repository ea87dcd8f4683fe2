/** How objects end: close actions, destructors, and lingering. Uses {@code send} and the rooms under it. */
@NullMarked
package dev.waylark.internal.lifetime;

import org.jspecify.annotations.NullMarked;
