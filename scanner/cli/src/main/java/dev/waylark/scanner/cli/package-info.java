/** The scanner's command line. */
@NullMarked
package dev.waylark.scanner.cli;

import org.jspecify.annotations.NullMarked;
