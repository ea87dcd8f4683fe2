/** What text input and input methods share. */
@NullMarked
package dev.waylark.toolkit.internal.text;

import org.jspecify.annotations.NullMarked;
