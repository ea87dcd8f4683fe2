/** Steady-state work, done in turns by Waylark and its peers, so that the machine treats them alike. */
@NullMarked
package dev.waylark.benchmarks.duel;

import org.jspecify.annotations.NullMarked;
