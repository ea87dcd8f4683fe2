/** As much of libdbus as it takes to ask for settings and hear of changes. The library loads on first use. */
@NullMarked
package dev.waylark.internal.dbus;

import org.jspecify.annotations.NullMarked;
