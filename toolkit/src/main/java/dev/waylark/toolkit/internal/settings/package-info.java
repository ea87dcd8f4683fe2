/** What the user chose in the desktop's settings, read and followed on a thread of its own. */
@NullMarked
package dev.waylark.toolkit.internal.settings;

import org.jspecify.annotations.NullMarked;
