/** Runs the benchmarks, and reports them as one table and one chart. */
@NullMarked
package dev.waylark.benchmarks;

import org.jspecify.annotations.NullMarked;
