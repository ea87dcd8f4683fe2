/** libEGL and libwayland-egl, for the toolkit. */
@NullMarked
package dev.waylark.internal.egl;

import org.jspecify.annotations.NullMarked;
