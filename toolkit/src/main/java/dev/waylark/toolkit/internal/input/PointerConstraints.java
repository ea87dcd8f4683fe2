package dev.waylark.toolkit.internal.input;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.pointerconstraints.v1.ZwpConfinedPointerV1;
import dev.waylark.protocol.pointerconstraints.v1.ZwpLockedPointerV1;
import dev.waylark.protocol.pointerconstraints.v1.ZwpPointerConstraintsV1;
import dev.waylark.protocol.pointerconstraints.v1.ZwpPointerConstraintsV1.Lifetime;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One pointer's locks and confinements. A second one for the same surface is a protocol error, so the old goes first.
 * They exist only while their surface is mapped. Mutter ties each to the window that the surface has at its making, and
 * one that outlives that window holds the mouse whoever has the focus. sway 1.12 crashes on one that is
 * made for a window that is shown again and has no buffer yet.
 */
public final class PointerConstraints {
    /** Larger than any surface, and small enough for a compositor to scale and move. */
    private static final int EVERYWHERE = 1 << 20;

    private final PointerState pointer;
    private final Reporter reporter;
    private final InputGlobals globals;
    private final PointerRules rules;
    private final Map<Surface, WaylandProxy> objects = new HashMap<>();
    private @Nullable WaylandProxy active;
    private boolean endIsUntold;
    private @Nullable ZwpLockedPointerV1 hinted;
    private double hintX;
    private double hintY;

    PointerConstraints(PointerState pointer, Reporter reporter, InputGlobals globals, PointerRules rules) {
        this.reporter = reporter;
        this.globals = globals;
        this.rules = rules;
        this.pointer = pointer;
    }

    /** The protocol object of a surface's lock or confinement. */
    public @Nullable WaylandProxy of(Surface surface) {
        return objects.get(surface);
    }

    public boolean isLocked() {
        return active instanceof ZwpLockedPointerV1;
    }

    public boolean isConfined() {
        return active instanceof ZwpConfinedPointerV1;
    }

    /** Makes the compositor's side match the surface's rules. */
    void apply(Surface surface) {
        boolean ended = drop(surface);
        PointerRules.Constraint wanted = rules.constraintOf(surface);
        WlPointer wlPointer = pointer.wlPointer();
        if (wanted != null && wlPointer != null && surface.isMapped()) {
            ZwpPointerConstraintsV1 manager = requireNonNull(globals.constraints());
            if (wanted.lock()) {
                ZwpLockedPointerV1 lock = lock(surface, wlPointer, Lifetime.PERSISTENT);
                lock.setListener(new Events(lock));
                objects.put(surface, lock);
            } else {
                try (WlRegion region = region(wanted)) {
                    ZwpConfinedPointerV1 confinement =
                            manager.confinePointer(surface.wlSurface(), wlPointer, region, Lifetime.PERSISTENT);
                    confinement.setListener(new Events(confinement));
                    objects.put(surface, confinement);
                }
            }
        }
        if (ended) {
            changed();
        }
    }

    /** Ends the surface's until it is shown again. Listeners hear of that with the next {@link #tick}. */
    void suspend(Surface surface) {
        endIsUntold |= drop(surface);
    }

    void tick() {
        if (endIsUntold) {
            changed();
        }
    }

    /** Tells whether it was in effect. The compositor sends no word of the end of one that we destroy. */
    private boolean drop(Surface surface) {
        WaylandProxy old = objects.remove(surface);
        if (old == null) {
            return false;
        }
        repeatHint(old);
        old.close();
        if (old.equals(active)) {
            active = null;
            return true;
        }
        return false;
    }

    void dropAll() {
        boolean ended = false;
        for (Surface surface : List.copyOf(objects.keySet())) {
            ended |= drop(surface);
        }
        if (ended) {
            changed();
        }
    }

    /** The hint waits for a commit, and a lock that ends before the next one would lose it. */
    boolean canWarpByLock(Surface surface) {
        return globals.constraints() != null && !surface.presenter().hasDriver();
    }

    /** A compositor leaves the pointer where a lock's hint says when that lock ends. */
    void warpByLock(Surface surface, WlPointer wlPointer, double x, double y) {
        if (active instanceof ZwpLockedPointerV1 lock) {
            hint(surface, lock, x, y);
            return;
        }
        boolean ended = drop(surface);
        try (ZwpLockedPointerV1 lock = lock(surface, wlPointer, Lifetime.ONESHOT)) {
            hint(surface, lock, x, y);
            repeatHint(lock);
        } finally {
            apply(surface);
        }
        if (ended) {
            changed();
        }
    }

    private void hint(Surface surface, ZwpLockedPointerV1 lock, double x, double y) {
        lock.setCursorPositionHint(x, y);
        hinted = lock;
        hintX = x;
        hintY = y;
        surface.presenter().commitIfOurs();
    }

    /** Weston 16 goes to the committed hint only if another is pending when the lock ends. */
    private void repeatHint(WaylandProxy ending) {
        if (hinted != null && hinted.equals(ending) && !ending.isClosed()) {
            hinted.setCursorPositionHint(hintX, hintY);
            hinted = null;
        }
    }

    /** No region should mean the whole surface, but KWin 5.27 then finds every position hint to be outside it. */
    private ZwpLockedPointerV1 lock(Surface surface, WlPointer wlPointer, Lifetime lifetime) {
        try (WlRegion all = globals.createRegion()) {
            all.add(0, 0, EVERYWHERE, EVERYWHERE);
            return requireNonNull(globals.constraints()).lockPointer(surface.wlSurface(), wlPointer, all, lifetime);
        }
    }

    private @Nullable WlRegion region(PointerRules.Constraint wanted) {
        if (wanted.width() == 0) {
            return null;
        }
        WlRegion region = globals.createRegion();
        region.add(wanted.x(), wanted.y(), wanted.width(), wanted.height());
        return region;
    }

    private void changed() {
        endIsUntold = false;
        pointer.showCursor();
        reporter.fire(InputSignal.CONSTRAINT_CHANGED, pointer.face());
    }

    private final class Events implements ZwpLockedPointerV1.Listener, ZwpConfinedPointerV1.Listener {
        private final WaylandProxy constraint;

        Events(WaylandProxy constraint) {
            this.constraint = constraint;
        }

        @Override
        public void locked() {
            active = constraint;
            changed();
        }

        @Override
        public void unlocked() {
            if (constraint.equals(active)) {
                active = null;
                changed();
            }
        }

        @Override
        public void confined() {
            locked();
        }

        @Override
        public void unconfined() {
            unlocked();
        }
    }
}
