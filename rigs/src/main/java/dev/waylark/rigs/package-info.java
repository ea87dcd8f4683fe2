/**
 * What Waylark's own tests use beside the test kit's machinery: a compositor that is scripted by the names of messages,
 * one test on every real compositor, and the small tools that tests of a native binding need. Nothing here uses
 * Waylark's runtime, so it can judge it.
 */
@NullMarked
package dev.waylark.rigs;

import org.jspecify.annotations.NullMarked;
