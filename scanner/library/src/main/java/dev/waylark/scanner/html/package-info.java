/** Writes the reference site: static pages that work from disk, with no network. */
@NullMarked
package dev.waylark.scanner.html;

import org.jspecify.annotations.NullMarked;
