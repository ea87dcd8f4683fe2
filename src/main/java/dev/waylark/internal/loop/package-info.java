/**
 * Who dispatches a queue and how they wait: polls, roundtrips, tasks, background threads, and other event loops. Uses
 * {@code receive} and the rooms under it.
 */
@NullMarked
package dev.waylark.internal.loop;

import org.jspecify.annotations.NullMarked;
