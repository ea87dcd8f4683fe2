/** What the helpers over optional protocols share. */
@NullMarked
package dev.waylark.toolkit.internal.extension;

import org.jspecify.annotations.NullMarked;
