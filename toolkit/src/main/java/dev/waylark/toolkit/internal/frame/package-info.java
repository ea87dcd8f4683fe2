/** The title bar, border and shadow of a window whose compositor draws none. */
@NullMarked
package dev.waylark.toolkit.internal.frame;

import org.jspecify.annotations.NullMarked;
