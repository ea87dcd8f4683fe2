/**
 * Gamepads, from the kernel's input devices or from the compositor. Start at
 * {@link dev.waylark.toolkit.gamepad.Gamepads}.
 */
@NullMarked
package dev.waylark.toolkit.gamepad;

import org.jspecify.annotations.NullMarked;
