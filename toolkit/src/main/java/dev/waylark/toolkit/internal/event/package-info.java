/**
 * The way that events reach listeners, and that what those throw comes back. It uses no other room.
 */
@NullMarked
package dev.waylark.toolkit.internal.event;

import org.jspecify.annotations.NullMarked;
