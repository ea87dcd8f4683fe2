package dev.waylark.toolkit.internal.cursor;

/** One picture of a cursor, in premultiplied ARGB, and how long it is shown. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes them.
record CursorImage(int width, int height, int hotspotX, int hotspotY, int delayMillis, int[] pixels) {}
