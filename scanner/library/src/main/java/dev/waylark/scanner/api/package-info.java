/**
 * Decides the Java API of a set of protocols: every package, name and type. Programs are compiled against these
 * decisions, so a rule here may never change what it gives for input that it already accepts.
 */
@NullMarked
package dev.waylark.scanner.api;

import org.jspecify.annotations.NullMarked;
