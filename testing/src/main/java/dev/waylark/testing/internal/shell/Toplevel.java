package dev.waylark.testing.internal.shell;

import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.wayland.WlSeatResource;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource.Error;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource.ResizeEdge;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource.State;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource.WmCapabilities;
import dev.waylark.server.protocol.xdgshell.XdgWmBaseResource;
import dev.waylark.testing.internal.seat.Pointer;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An {@code xdg_toplevel}. It opens in the middle of the screen, at the size that its client chooses. */
final class Toplevel implements XdgToplevelResource.Listener, ShellSurface.Kind {
    final ShellSurface shell;

    private final XdgToplevelResource resource;
    private final Windows windows;
    private final Rectangle screen;
    private final Set<State> states = new LinkedHashSet<>();
    private final Set<Toplevel> children = new HashSet<>();
    private @Nullable Toplevel parent;
    private Pointer.@Nullable Drag lastDrag;
    private Set<State> committed = Set.of();
    private Dimension least = new Dimension();
    private Dimension most = new Dimension();

    /** Where the window floats, once it has. */
    private @Nullable Rectangle floating;

    /** The edges of the resize that the client is answering, whose opposite edges stay in place. */
    private int pulled;

    Toplevel(XdgToplevelResource resource, ShellSurface shell, Windows windows) {
        this.resource = resource;
        this.shell = shell;
        this.windows = windows;
        this.screen = windows.scene.screen();
        resource.setListener(this);
    }

    @Override
    public void introduce() {
        resource.wmCapabilities(List.of(WmCapabilities.MAXIMIZE, WmCapabilities.FULLSCREEN));
        resource.configureBounds(screen.width, screen.height);
        configure(new Dimension(), 0);
    }

    @Override
    public void show() {
        Dimension size = shell.geometry().getSize();
        if ((most.width > 0 && most.width < least.width) || (most.height > 0 && most.height < least.height)) {
            resource.postError(Error.INVALID_SIZE, "the maximum size is less than the minimum");
        } else if (committed.equals(Set.of(State.MAXIMIZED)) && !size.equals(screen.getSize())) {
            shell.base.postError(
                    XdgWmBaseResource.Error.INVALID_SURFACE_STATE,
                    "a maximized window must have the size that it was given");
        } else if (committed.isEmpty()) {
            Rectangle before = floating == null ? centred(size) : floating;
            floating = new Rectangle(
                    before.x + (pulls(pulled, ResizeEdge.LEFT) ? before.width - size.width : 0),
                    before.y + (pulls(pulled, ResizeEdge.TOP) ? before.height - size.height : 0),
                    size.width,
                    size.height);
        }
        pulled = 0;
        windows.show(this);
    }

    /** The window goes back to how it was when it was made, and leaves its children to its parent. */
    @Override
    public void hide() {
        windows.seat.pointer().cancelDrag(lastDrag);
        List.copyOf(children).forEach(child -> child.belongTo(parent));
        belongTo(null);
        states.clear();
        committed = Set.of();
        least = new Dimension();
        most = new Dimension();
        floating = null;
        windows.hide(this);
    }

    @Override
    public Point position() {
        return (committed.isEmpty() && floating != null
                        ? floating
                        : centred(shell.geometry().getSize()))
                .getLocation();
    }

    private Rectangle centred(Dimension size) {
        return new Rectangle(new Point((screen.width - size.width) / 2, (screen.height - size.height) / 2), size);
    }

    void setState(State state, boolean on) {
        if (on ? states.add(state) : states.remove(state)) {
            configure(new Dimension(), 0);
        }
    }

    /** A size of zero leaves it to the client. */
    private void configure(Dimension wanted, int edges) {
        if (shell.isIntroduced()) {
            var filling = new HashSet<>(states);
            filling.retainAll(Set.of(State.MAXIMIZED, State.FULLSCREEN));
            Dimension size = filling.isEmpty() ? wanted : screen.getSize();
            resource.configure(size.width, size.height, List.copyOf(states));
            shell.configure(() -> {
                committed = filling;
                pulled = edges;
            });
        }
    }

    /** The client is owed a configure even if nothing changes. */
    private void request(State state, boolean on) {
        var _ = on ? states.add(state) : states.remove(state);
        configure(new Dimension(), 0);
    }

    @Override
    public void setMaximized() {
        request(State.MAXIMIZED, true);
    }

    @Override
    public void unsetMaximized() {
        request(State.MAXIMIZED, false);
    }

    @Override
    public void setFullscreen(@Nullable WlOutputResource output) {
        request(State.FULLSCREEN, true);
    }

    @Override
    public void unsetFullscreen() {
        request(State.FULLSCREEN, false);
    }

    @Override
    public void setMinSize(int width, int height) {
        least = limit(width, height);
    }

    @Override
    public void setMaxSize(int width, int height) {
        most = limit(width, height);
    }

    private Dimension limit(int width, int height) {
        if (width < 0 || height < 0) {
            resource.postError(Error.INVALID_SIZE, "a size limit cannot be " + width + "x" + height);
        }
        return new Dimension(width, height);
    }

    @Override
    public void setParent(@Nullable XdgToplevelResource other) {
        Toplevel wanted = other == null ? null : other.listener(Toplevel.class);
        if (wanted != null && wanted.descendsFrom(this)) {
            resource.postError(Error.INVALID_PARENT, "the window would be its own ancestor");
        } else {
            belongTo(wanted != null && wanted.shell.isShown() ? wanted : null);
        }
    }

    private void belongTo(@Nullable Toplevel other) {
        if (parent != null) {
            parent.children.remove(this);
        }
        parent = other;
        if (other != null) {
            other.children.add(this);
        }
    }

    /** A window counts as its own descendant. */
    boolean descendsFrom(Toplevel other) {
        return this == other || (parent != null && parent.descendsFrom(other));
    }

    @Override
    public void move(WlSeatResource seat, int serial) {
        Rectangle start = floating;
        if (start != null && committed.isEmpty()) {
            startDrag(serial, (dx, dy) -> {
                floating = new Rectangle(start.x + dx, start.y + dy, start.width, start.height);
            });
        }
    }

    @Override
    public void resize(WlSeatResource seat, int serial, ResizeEdge edges) {
        if (!edges.isKnown()) {
            resource.postError(Error.INVALID_RESIZE_EDGE, "there is no edge " + edges);
        } else if (floating != null && committed.isEmpty()) {
            startDrag(serial, new Resize(floating.getSize(), edges.value()));
        }
    }

    private void startDrag(int serial, Pointer.Drag drag) {
        if (windows.seat.pointer().startDrag(serial, drag)) {
            lastDrag = drag;
        }
    }

    private static boolean pulls(int edges, ResizeEdge edge) {
        return (edges & edge.value()) != 0;
    }

    private final class Resize implements Pointer.Drag {
        private final Dimension start;
        private final int edges;
        private Dimension size;

        Resize(Dimension start, int edges) {
            this.start = start;
            this.edges = edges;
            this.size = start;
        }

        @Override
        public void moved(int dx, int dy) {
            int width = start.width + (pulls(edges, ResizeEdge.LEFT) ? -dx : pulls(edges, ResizeEdge.RIGHT) ? dx : 0);
            int height = start.height + (pulls(edges, ResizeEdge.TOP) ? -dy : pulls(edges, ResizeEdge.BOTTOM) ? dy : 0);
            size = new Dimension(within(width, least.width, most.width), within(height, least.height, most.height));
            states.add(State.RESIZING);
            configure(size, edges);
        }

        @Override
        public void ended() {
            states.remove(State.RESIZING);
            configure(size, edges);
        }

        private static int within(int length, int minimum, int maximum) {
            return Math.max(Math.max(minimum, 1), maximum == 0 ? length : Math.min(length, maximum));
        }
    }
}
