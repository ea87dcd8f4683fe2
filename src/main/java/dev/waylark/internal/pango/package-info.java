/** One line of text as pixels, from Pango and cairo, which no text or font name can crash. They load on first use. */
@NullMarked
package dev.waylark.internal.pango;

import org.jspecify.annotations.NullMarked;
