/** One test's desktop, scripted or real, behind one interface; its waits; and the programs that it launches. */
@NullMarked
package dev.waylark.testing.internal.stage;

import org.jspecify.annotations.NullMarked;
