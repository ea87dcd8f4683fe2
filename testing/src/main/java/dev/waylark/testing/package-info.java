/**
 * Compositors for tests, real and scripted, and the small tools that tests of a native binding need. Nothing here
 * uses Waylark's runtime, so it can judge it. Only {@link dev.waylark.testing.CompositorExtension} needs JUnit.
 */
@NullMarked
package dev.waylark.testing;

import org.jspecify.annotations.NullMarked;
