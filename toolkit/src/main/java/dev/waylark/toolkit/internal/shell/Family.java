package dev.waylark.toolkit.internal.shell;

import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window's parent and its dialogs. A compositor only takes a hint that one is modal, and leaves the rest to us. */
final class Family {
    private final Toplevel window;
    private final Surfaces surfaces;
    private final @Nullable Toplevel parent;
    private final List<Toplevel> shownModalDialogs = new ArrayList<>();
    private boolean modal;

    Family(Toplevel window, Surfaces surfaces, @Nullable Toplevel parent) {
        this.window = window;
        this.surfaces = surfaces;
        this.parent = parent;
    }

    void makeModal() {
        modal = true;
    }

    boolean isModal() {
        return modal;
    }

    boolean isBlocked() {
        return !shownModalDialogs.isEmpty();
    }

    void sendParent() {
        if (window.showing() instanceof XdgShowing xdg
                && parent != null
                && parent.surface().isShown()) {
            xdg.toplevel.setParent(parent.xdgToplevel());
        }
    }

    /** The compositor forgets a parent that leaves the screen, and takes none that is not on it. */
    void shown() {
        if (modal && parent != null) {
            parent.family.shownModalDialogs.add(window);
        }
        for (Surface other : surfaces.snapshot()) {
            if (other.role() instanceof Toplevel dialog && window.equals(dialog.family.parent)) {
                dialog.family.sendParent();
            }
        }
    }

    void withdrawn() {
        if (parent != null) {
            parent.family.shownModalDialogs.removeAll(List.of(window));
        }
    }
}
