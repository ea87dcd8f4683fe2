/**
 * What {@code scripts/waylark.jsh} puts at the jshell prompt. It is in this JAR so that the script needs no other, and
 * is reached over the class path. It builds on the faces, as a program would, and nothing in the toolkit uses it.
 */
@NullMarked
package dev.waylark.toolkit.internal.prompt;

import org.jspecify.annotations.NullMarked;
