package dev.waylark.toolkit.internal.shell;

import dev.waylark.WaylandException;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A role whose protocol the program speaks. Its objects last as long as the surface, shown or not. */
public final class CustomRole implements PopupParent {
    private final Surface surface;
    private final @Nullable Surface parent;
    private final Runnable onUnmapped;
    private final List<WaylandProxy> owned = new ArrayList<>();

    /** Whether the role has the surface on the screen, which a part is only together with its parent. */
    private boolean configured;

    private boolean everShown;
    private boolean onScreen;
    private @Nullable XdgSurface xdgSurface;
    private @Nullable Consumer<? super XdgPopup> adopter;

    public CustomRole(Surface surface, @Nullable Surface parent, Runnable onUnmapped) {
        this.surface = surface;
        this.parent = parent;
        this.onUnmapped = onUnmapped;
        surface.assign(this, parent);
    }

    public void own(WaylandProxy object) {
        surface.requireOpen("give a role to");
        owned.removeIf(WaylandProxy::isClosed);
        owned.add(object);
    }

    public void configure(int width, int height, Runnable acknowledge) {
        if (surface.isClosed()) {
            return;
        }
        Extent before = surface.extent();
        boolean wasShown = surface.isShown();
        try {
            surface.beginChange();
            acknowledge.run();
            configured = true;
            apply(width, height);
        } finally {
            tellListeners(wasShown && (width != before.width() || height != before.height()));
        }
    }

    public void awaitConfigure() {
        try {
            surface.awaitConfigure();
            surface.presenter().appear();
        } catch (RuntimeException | Error e) {
            surface.close();
            throw e;
        }
    }

    public void unmap() {
        configured = false;
        if (!surface.isClosed()) {
            surface.unmap();
            surface.flush();
        }
    }

    public void commitSoon() {
        if (!surface.isClosed()) {
            surface.presenter().oweCommit();
            commitParentSoon();
        }
    }

    public void allowPopups(@Nullable XdgSurface named, @Nullable Consumer<? super XdgPopup> adopting) {
        xdgSurface = named;
        adopter = adopting;
    }

    @Override
    public boolean allowsPopups() {
        return adopter != null || (xdgSurface != null && !xdgSurface.isClosed());
    }

    @Override
    public @Nullable XdgSurface xdgSurface() {
        return xdgSurface;
    }

    @Override
    public void adopt(XdgPopup popup) {
        if (adopter != null) {
            adopter.accept(popup);
        }
    }

    @Override
    public boolean isActive() {
        return !surface.isCloseRequested();
    }

    @Override
    public boolean isPart() {
        return parent != null;
    }

    @Override
    public boolean needsExactSize() {
        return parent == null;
    }

    @Override
    public void parentChanged() {
        Extent now = surface.extent();
        if (surface.isShown()) {
            surface.resize(now.width(), now.height());
        } else {
            apply(now.width(), now.height());
        }
    }

    @Override
    public void withdraw() {
        while (surface.isClosed() && !owned.isEmpty()) {
            owned.removeLast().close();
        }
        if (!onScreen) {
            return;
        }
        onScreen = false;
        if (!surface.isClosed()) {
            onUnmapped.run();
        } else if (parent != null && !parent.isClosed()) {
            uncover(parent);
        }
    }

    /** sway 1.7 and Weston 10 do not by themselves repaint what a closed part covered. */
    private void uncover(Surface whole) {
        try {
            whole.wlSurface()
                    .damage(0, 0, whole.extent().width(), whole.extent().height());
            commitParentSoon();
        } catch (WaylandException | IllegalStateException connectionGone) {
            // Closing must still work. The next call on the display reports the cause.
        }
    }

    private void tellListeners(boolean resized) {
        try {
            surface.flush();
        } finally {
            // Some roles make a commit of any other size fatal, and only a viewport could stretch the old frame.
            if (resized && surface.viewport() == null && surface.presenter().isStale()) {
                surface.presenter().reappear();
            }
        }
    }

    private void commitParentSoon() {
        if (parent != null && parent.role() instanceof CustomRole above) {
            above.commitSoon();
        } else if (parent != null) {
            parent.presenter().oweCommit();
        }
    }

    private void apply(int width, int height) {
        if (!configured || (parent != null && !parent.isShown())) {
            surface.resize(width, height);
            return;
        }
        boolean returning = everShown && !surface.isShown();
        everShown = true;
        onScreen = true;
        surface.configure(width, height);
        if (returning) {
            surface.presenter().appear();
        }
    }
}
