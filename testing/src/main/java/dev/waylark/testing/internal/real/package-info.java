/** sway, Weston, Mutter and KWin without a screen: starting each, its input, and its screenshots. */
@NullMarked
package dev.waylark.testing.internal.real;

import org.jspecify.annotations.NullMarked;
