/** What the exported packages share and do not export. */
@NullMarked
package dev.waylark.internal;

import org.jspecify.annotations.NullMarked;
