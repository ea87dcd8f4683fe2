package dev.waylark.toolkit;

/** A finger went down, moved or lifted. A {@linkplain #isSynthetic() synthetic} lift means the touch was cancelled. */
public interface TouchEvent extends InputEvent, TouchPoint {
    @Override
    AppSurface surface();
}
