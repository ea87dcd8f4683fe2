/**
 * What a surface is drawn with: buffers and their damage, Java2D, and the native windows of drivers. It is told a
 * size, and decides nothing about when to commit. It may use {@code loop}.
 */
@NullMarked
package dev.waylark.toolkit.internal.draw;

import org.jspecify.annotations.NullMarked;
