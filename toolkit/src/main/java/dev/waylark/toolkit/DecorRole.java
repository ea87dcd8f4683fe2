package dev.waylark.toolkit;

import dev.waylark.Display;
import dev.waylark.internal.decor.DecorContext;
import dev.waylark.internal.decor.DecorFrame;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A window whose title bar libdecor draws. State changes inside libdecor's callbacks, but listeners hear of it only
 * after those have returned, because a listener may close the window.
 */
final class DecorRole extends ToplevelRole implements DecorFrame.Listener, Runnable {
    private @Nullable DecorFrame frame;
    private @Nullable XdgSurface xdgSurface;
    private @Nullable XdgToplevel toplevel;

    private DecorRole(Window window) {
        super(window);
    }

    /** Null if libdecor has failed. */
    static @Nullable DecorRole create(Window window, DecorContext context) {
        DecorRole role = new DecorRole(window);
        DecorFrame frame = context.decorate(window.wlSurface(), role);
        if (frame == null) {
            return null;
        }
        Display display = window.toolkit.display();
        try {
            role.frame = frame;
            role.xdgSurface = display.borrow(XdgSurface.INTERFACE, frame.xdgSurface());
            role.toplevel = display.borrow(XdgToplevel.INTERFACE, frame.xdgToplevel());
            return role;
        } catch (RuntimeException e) {
            role.destroy();
            throw e;
        }
    }

    @Override
    public void map() {
        sendProperties();
        sendLimits();
        frame().map();
    }

    @Override
    public XdgSurface xdgSurface() {
        return Objects.requireNonNull(xdgSurface);
    }

    @Override
    public XdgToplevel xdgToplevel() {
        return Objects.requireNonNull(toplevel);
    }

    @Override
    public void sendTitle() {
        frame().setTitle(window.title());
    }

    @Override
    public void sendAppId() {
        if (!window.appId().isEmpty()) {
            frame().setAppId(window.appId());
        }
    }

    @Override
    public void sendGeometry() {
        sendLimits();
        if (window.isShown()) {
            commit();
        }
    }

    @Override
    public boolean hasTitleBar() {
        return contentOrigin()[1] > 0;
    }

    @Override
    public int[] contentOrigin() {
        return frame().contentOrigin();
    }

    @Override
    public void destroy() {
        if (toplevel != null) {
            toplevel.close();
        }
        if (xdgSurface != null) {
            xdgSurface.close();
        }
        frame().close();
    }

    @Override
    public void configure(int width, int height, int states) {
        window.mapping.configure(width, height, states);
        commit();
        window.toolkit.loop.defer(this);
    }

    @Override
    public void closeRequested() {
        window.requestClose();
        window.toolkit.loop.defer(this);
    }

    @Override
    public void commitWanted() {
        window.presenter.oweCommit();
        window.commitIfOurs();
        // No event of ours marks this, and a driver's program has to wake up to redraw.
        window.toolkit.loop.defer(this);
    }

    @Override
    public void run() {
        window.listeners.flush();
    }

    private void sendLimits() {
        WindowWishes wishes = window.wishes;
        // Changing the capability overwrites the limits, so it comes first.
        frame().setResizable(wishes.resizable);
        frame().setMinimum(wishes.leastWidth(), wishes.leastHeight());
    }

    /** With a maximum, our own limits replace those that libdecor has just sent. They include the title bar. */
    private void commit() {
        WindowWishes wishes = window.wishes;
        boolean capped = wishes.mostWidth() > 0 || wishes.mostHeight() > 0;
        if (capped) {
            // Each commit of a window that cannot be resized gives libdecor a maximum again.
            frame().setMinimum(wishes.leastWidth(), wishes.leastHeight());
        }
        frame().commit(window.width(), window.height());
        if (capped) {
            int bar = contentOrigin()[1];
            xdgToplevel().setMinSize(wishes.leastWidth(), wishes.leastHeight() + bar);
            xdgToplevel().setMaxSize(wishes.mostWidth(), wishes.mostHeight() > 0 ? wishes.mostHeight() + bar : 0);
        }
    }

    private DecorFrame frame() {
        return Objects.requireNonNull(frame);
    }
}
