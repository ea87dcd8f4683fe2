/**
 * Runs in jshell's own process, with only the JDK and this JAR: imports what was loaded, and shows Tab the sources.
 */
@NullMarked
package dev.waylark.jshell.engine;

import org.jspecify.annotations.NullMarked;
