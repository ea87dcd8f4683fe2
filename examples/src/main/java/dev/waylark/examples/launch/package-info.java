/** How an example starts: the launcher's entry point, the command line, and finding a seat. */
@NullMarked
package dev.waylark.examples.launch;

import org.jspecify.annotations.NullMarked;
