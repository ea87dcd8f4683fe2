/** Wide colour, HDR and ICC profiles. Start at {@link dev.waylark.toolkit.color.ColorManager}. */
@NullMarked
package dev.waylark.toolkit.color;

import org.jspecify.annotations.NullMarked;
