/** Surfaces inside surfaces. Start at {@link dev.waylark.toolkit.subsurface.Subsurface}. */
@NullMarked
package dev.waylark.toolkit.subsurface;

import org.jspecify.annotations.NullMarked;
