/** All that generated server code asks of the runtime. Programs have no use for it, apart from {@code EnumValue}. */
@NullMarked
package dev.waylark.server.spi;

import org.jspecify.annotations.NullMarked;
