/**
 * What generated protocol code needs from the runtime. It speaks of opcodes and typed arguments and knows no transport.
 *
 * <p>Programs do not use this package directly. Code that the scanner generated against it keeps working with every
 * later runtime. Generated code extends the classes here and calls the interfaces; only the runtime implements the
 * interfaces, which may gain methods.
 */
@NullMarked
package dev.waylark.spi;

import org.jspecify.annotations.NullMarked;
