/** xkbcommon behind objects that no input and no order of calls can crash. The library loads on first use. */
@NullMarked
package dev.waylark.internal.xkb;

import org.jspecify.annotations.NullMarked;
