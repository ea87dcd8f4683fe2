package dev.waylark.toolkit;

import dev.waylark.toolkit.internal.cursor.CursorSpec;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.input.Seats;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;

/** Lets the tests of a room reach it from behind a face. */
public final class Inside {
    private Inside() {}

    public static Surface of(AppSurface surface) {
        return surface.surface;
    }

    public static SeatDevices of(Seat seat) {
        return seat.devices;
    }

    public static CursorSpec of(Cursor cursor) {
        return cursor.spec;
    }

    public static Globals globals(Toolkit toolkit) {
        return toolkit.globals;
    }

    public static Seats seats(Toolkit toolkit) {
        return toolkit.seats;
    }

    public static Surfaces surfaces(Toolkit toolkit) {
        return toolkit.surfaces;
    }
}
