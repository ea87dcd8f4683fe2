/** Reads protocol XML into the model, refusing what is wrong, and writes the model back as wire facts. */
@NullMarked
package dev.waylark.scanner.xml;

import org.jspecify.annotations.NullMarked;
