package dev.waylark.toolkit;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.toolkit.internal.shell.Checks;
import dev.waylark.toolkit.internal.shell.CustomRole;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A surface with a role from any protocol. A subclass makes the role's object from {@link #wlSurface()}, and passes on
 * what the compositor says. Drawing, scale, frame pacing, input, cursors and the specialist helpers then work as they do
 * for a window.
 *
 * {@snippet :
 * WlShell shell = toolkit.display().bind(WlShell.INTERFACE, 1);
 * class Plain extends CustomSurface {
 *     Plain(Toolkit toolkit) {
 *         super(toolkit, false);
 *         own(shell.getShellSurface(wlSurface())).setToplevel();
 *         applyConfigure(640, 480);
 *     }
 * }
 * }
 *
 * <p>The toolkit commits nothing before the first {@link #applyConfigure(int, int) configure}, and never commits a null
 * buffer. A role that needs either commits {@link #wlSurface()} itself.
 */
public abstract class CustomSurface extends AppSurface {
    private final CustomRole role;

    /**
     * Makes a surface that stands alone. It is not shown until it is configured.
     *
     * @param toolkit the toolkit to belong to
     * @param transparent whether alpha lets what lies behind show through
     */
    protected CustomSurface(Toolkit toolkit, boolean transparent) {
        this(toolkit, null, transparent);
    }

    /**
     * Makes a surface that is a part of another. It has that one's scale, is shown only while that is, and closes with it.
     *
     * @param parent the other surface
     * @param transparent whether alpha lets what lies behind show through
     * @throws IllegalStateException if the parent is closed
     */
    protected CustomSurface(AppSurface parent, boolean transparent) {
        this(parent.toolkit, usable(parent.surface), transparent);
    }

    @SuppressWarnings("this-escape") // The role calls back only after a configure.
    private CustomSurface(Toolkit toolkit, @Nullable Surface parent, boolean transparent) {
        super(toolkit, 1, 1, transparent);
        role = new CustomRole(surface, parent, this::unmapped);
    }

    /**
     * Has one of the role's objects closed with this surface: after its popups, before its {@code wl_surface}, and the
     * newest first.
     *
     * @param <T> the interface
     * @param object what the role is made of
     * @return that object
     */
    protected final <T extends WaylandProxy> T own(T object) {
        role.own(Objects.requireNonNull(object, "object"));
        return object;
    }

    /**
     * Shows the surface at a size, or changes its size, and tells the listeners. If the program does not draw soon, the
     * toolkit commits something of that size for it. Does nothing once the surface is closed.
     *
     * @param width the logical width, from 1 to 32767
     * @param height the logical height, from 1 to 32767
     */
    protected final void applyConfigure(int width, int height) {
        applyConfigure(width, height, () -> {});
    }

    /**
     * As {@link #applyConfigure(int, int)}, for a role whose configure events are acknowledged.
     *
     * @param width the logical width, from 1 to 32767
     * @param height the logical height, from 1 to 32767
     * @param acknowledge sends the acknowledgement; no frame, from any thread, comes between it and the new size
     */
    protected final void applyConfigure(int width, int height, Runnable acknowledge) {
        Checks.requireSize(width, height, 1);
        role.configure(width, height, Objects.requireNonNull(acknowledge, "acknowledge"));
    }

    /**
     * Delivers events until the surface is configured or {@linkplain #requestClose() asked to close}, and puts it on the
     * screen, blank. If that fails, the surface is closed.
     *
     * @throws dev.waylark.WaylandException if ten seconds pass
     */
    protected final void awaitConfigure() {
        role.awaitConfigure();
    }

    /**
     * Notes that the surface has left the screen until it is next configured. Its frames are dropped meanwhile, its
     * parts are hidden and its popups are dismissed.
     */
    protected final void unmap() {
        role.unmap();
    }

    /**
     * Is called when the surface stops being shown, after {@link #unmap()} or with its parent, but not when it closes. A
     * role that must ask the compositor for that does so here. Its parts have had the call already.
     */
    protected void unmapped() {}

    /** Asks the program to close this surface, through {@link #isCloseRequested()} and the listeners. */
    protected final void requestClose() {
        if (!isClosed()) {
            surface.requestClose();
            surface.flush();
        }
    }

    /**
     * Notes a request that takes effect with a commit of this surface, or of those that it is a part of. The program's
     * next frames do that, or else the toolkit does within a tenth of a second. A surface that a driver presents
     * {@linkplain #needsRedraw() needs a redraw} instead.
     */
    protected final void commitSoon() {
        role.commitSoon();
    }

    /**
     * Lets a {@link Popup} hang from this surface, whose role is built on xdg-shell.
     *
     * @param xdgSurface the role's {@code xdg_surface}
     */
    protected final void allowPopups(XdgSurface xdgSurface) {
        role.allowPopups(Objects.requireNonNull(xdgSurface, "xdgSurface"), null);
    }

    /**
     * Lets a {@link Popup} hang from this surface, whose role has a request for adopting one.
     *
     * @param adopt sends that request, such as {@code layerSurface::getPopup}
     */
    protected final void allowPopups(Consumer<? super XdgPopup> adopt) {
        role.allowPopups(null, Objects.requireNonNull(adopt, "adopt"));
    }

    @Override
    public String toString() {
        String name = getClass().getSimpleName();
        return (name.isEmpty() ? "CustomSurface" : name) + "[" + describe();
    }

    private static Surface usable(Surface parent) {
        parent.requireOpen("add a part to");
        return parent;
    }
}
