/** Turns Wayland protocol XML into Java bindings and reference pages. */
@NullMarked
package dev.waylark.scanner;

import org.jspecify.annotations.NullMarked;
