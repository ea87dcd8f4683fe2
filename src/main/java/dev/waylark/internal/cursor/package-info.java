/** wayland-cursor behind objects that no order of calls can crash. The library loads on first use. */
@NullMarked
package dev.waylark.internal.cursor;

import org.jspecify.annotations.NullMarked;
