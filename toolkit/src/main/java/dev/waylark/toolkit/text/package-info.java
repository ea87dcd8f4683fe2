/**
 * Text from input methods and on-screen keyboards. Start at {@link dev.waylark.toolkit.text.TextInput}. Every offset here
 * is a {@code char} index.
 */
@NullMarked
package dev.waylark.toolkit.text;

import org.jspecify.annotations.NullMarked;
