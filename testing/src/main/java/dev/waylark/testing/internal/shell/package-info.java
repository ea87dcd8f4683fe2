/** The scripted desktop's xdg-shell: windows that float, their popups, and which of them has the focus. */
@NullMarked
package dev.waylark.testing.internal.shell;

import org.jspecify.annotations.NullMarked;
