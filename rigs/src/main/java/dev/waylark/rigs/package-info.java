/**
 * Compositors for tests, real and scripted, and the small tools that tests of a native binding need. Nothing here
 * uses Waylark's runtime, so it can judge it. Only the annotations and {@link dev.waylark.rigs.CompositorExtension}
 * need JUnit.
 */
@NullMarked
package dev.waylark.rigs;

import org.jspecify.annotations.NullMarked;
