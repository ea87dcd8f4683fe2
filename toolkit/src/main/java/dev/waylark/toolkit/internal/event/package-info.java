/** The way that events reach listeners. */
@NullMarked
package dev.waylark.toolkit.internal.event;

import org.jspecify.annotations.NullMarked;
