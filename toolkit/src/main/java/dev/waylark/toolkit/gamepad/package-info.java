/**
 * Gamepads that the compositor passes on. Few compositors outside ChromeOS do. Start at
 * {@link dev.waylark.toolkit.gamepad.Gamepads}.
 */
@NullMarked
package dev.waylark.toolkit.gamepad;

import org.jspecify.annotations.NullMarked;
