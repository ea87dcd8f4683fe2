/**
 * The side of text input that composes: input methods and on-screen keyboards. Start at
 * {@link dev.waylark.toolkit.inputmethod.InputMethod}. Every offset here is a {@code char} index.
 */
@NullMarked
package dev.waylark.toolkit.inputmethod;

import org.jspecify.annotations.NullMarked;
