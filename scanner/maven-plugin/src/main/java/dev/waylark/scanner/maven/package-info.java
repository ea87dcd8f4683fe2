/** The Maven plugin. Its goal and parameters are the interface; the classes are public only for Maven's sake. */
@NullMarked
package dev.waylark.scanner.maven;

import org.jspecify.annotations.NullMarked;
