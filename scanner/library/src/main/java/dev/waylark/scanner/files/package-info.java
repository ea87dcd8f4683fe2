/** Finds input files, and writes output all at once or not at all. */
@NullMarked
package dev.waylark.scanner.files;

import org.jspecify.annotations.NullMarked;
