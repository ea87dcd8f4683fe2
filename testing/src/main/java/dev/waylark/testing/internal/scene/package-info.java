/** The scripted desktop's surfaces: what clients have committed, where it lies, and how it looks. */
@NullMarked
package dev.waylark.testing.internal.scene;

import org.jspecify.annotations.NullMarked;
