/** A desktop for each JUnit 5 test of a Wayland client. Start at {@link dev.waylark.testing.TestDesktop}. */
@NullMarked
package dev.waylark.testing;

import org.jspecify.annotations.NullMarked;
