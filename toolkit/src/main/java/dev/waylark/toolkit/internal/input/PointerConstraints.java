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

/** One pointer's locks and confinements. A second one for the same surface is a protocol error, so the old goes first. */
public final class PointerConstraints {
    private final PointerState pointer;
    private final Reporter reporter;
    private final InputGlobals globals;
    private final PointerRules rules;
    private final Map<Surface, WaylandProxy> objects = new HashMap<>();
    private @Nullable WaylandProxy active;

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
        if (wanted != null && wlPointer != null) {
            ZwpPointerConstraintsV1 manager = requireNonNull(globals.constraints());
            if (wanted.lock()) {
                ZwpLockedPointerV1 lock =
                        manager.lockPointer(surface.wlSurface(), wlPointer, null, Lifetime.PERSISTENT);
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

    /** Tells whether it was in effect. The compositor sends no word of the end of one that we destroy. */
    boolean drop(Surface surface) {
        WaylandProxy old = objects.remove(surface);
        if (old == null) {
            return false;
        }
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
            lock.setCursorPositionHint(x, y);
            surface.presenter().commitIfOurs();
            return;
        }
        boolean ended = drop(surface);
        ZwpPointerConstraintsV1 manager = requireNonNull(globals.constraints());
        try (ZwpLockedPointerV1 lock = manager.lockPointer(surface.wlSurface(), wlPointer, null, Lifetime.ONESHOT)) {
            lock.setCursorPositionHint(x, y);
            surface.presenter().commitIfOurs();
        } finally {
            apply(surface);
        }
        if (ended) {
            changed();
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
