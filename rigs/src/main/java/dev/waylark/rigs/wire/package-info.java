/** Messages by their names in the protocol's XML, and the descriptors that go with them. */
@NullMarked
package dev.waylark.rigs.wire;

import org.jspecify.annotations.NullMarked;
