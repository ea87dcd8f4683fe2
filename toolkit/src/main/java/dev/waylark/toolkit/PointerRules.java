package dev.waylark.toolkit;

import org.jspecify.annotations.Nullable;

/** What a program asked of all pointers over one surface. It outlasts the pointers, and ends with the surface. */
final class PointerRules implements Runnable {
    /** A lock, or a confinement to a rectangle. An empty rectangle stands for the whole surface. */
    record Constraint(boolean lock, int x, int y, int width, int height) {
        static final Constraint LOCK = new Constraint(true, 0, 0, 0, 0);
        static final Constraint SURFACE = new Constraint(false, 0, 0, 0, 0);

        /** A record's own {@code equals} takes tens of milliseconds to link. */
        boolean sameAs(@Nullable Constraint other) {
            return other != null
                    && lock == other.lock
                    && x == other.x
                    && y == other.y
                    && width == other.width
                    && height == other.height;
        }
    }

    private final Input input;
    private final AppSurface surface;

    @Nullable
    Cursor cursor;

    @Nullable
    Constraint constraint;

    PointerRules(Input input, AppSurface surface) {
        this.input = input;
        this.surface = surface;
    }

    /** The surface is closing. */
    @Override
    public void run() {
        input.rules.remove(surface);
        for (Seat seat : input.seats.all()) {
            seat.pointer().constraints.drop(surface);
        }
    }
}
