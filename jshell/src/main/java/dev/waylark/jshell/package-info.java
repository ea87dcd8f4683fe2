/**
 * What {@code ./waylark jshell} has beyond a plain jshell. jshell is two processes: {@code engine} runs in the one that reads
 * and compiles lines, and {@code protocols} in the one that runs them. They meet in a {@link Workspace}.
 */
@NullMarked
package dev.waylark.jshell;

import org.jspecify.annotations.NullMarked;
