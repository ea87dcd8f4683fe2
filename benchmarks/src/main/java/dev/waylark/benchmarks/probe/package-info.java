/** Small programs that are measured from outside, each in a JVM of its own. */
@NullMarked
package dev.waylark.benchmarks.probe;

import org.jspecify.annotations.NullMarked;
