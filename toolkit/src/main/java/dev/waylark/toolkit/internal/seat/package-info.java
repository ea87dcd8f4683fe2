/** What the helpers that extend a seat share. */
@NullMarked
package dev.waylark.toolkit.internal.seat;

import org.jspecify.annotations.NullMarked;
