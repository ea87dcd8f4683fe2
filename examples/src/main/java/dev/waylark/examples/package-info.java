/** Small programs, one idea each. {@code ./waylark example foo-bar} runs the class {@code FooBarExample}. */
@NullMarked
package dev.waylark.examples;

import org.jspecify.annotations.NullMarked;
