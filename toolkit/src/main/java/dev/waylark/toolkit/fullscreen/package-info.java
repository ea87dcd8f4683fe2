/** Compositors that show one program alone. Start at {@link dev.waylark.toolkit.fullscreen.FullscreenShell}. */
@NullMarked
package dev.waylark.toolkit.fullscreen;

import org.jspecify.annotations.NullMarked;
