/**
 * The kernel's input devices: libudev finds them, and libevdev reads them. The libraries load on first use. Any thread
 * may call anything here in any order; what is closed does nothing.
 */
@NullMarked
package dev.waylark.internal.evdev;

import org.jspecify.annotations.NullMarked;
