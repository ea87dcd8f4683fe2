package dev.waylark.toolkit;

/**
 * Hears what happens to a window, popup or layer surface. The surface is already in its new state, and a listener may
 * draw in it or close it. What one throws comes out of the call that caused the event, once the others have had it.
 *
 * @see AppSurface#addListener
 */
public interface SurfaceListener {
    /**
     * The logical size or the scale changed, and with them perhaps the framebuffer size.
     *
     * @param surface the surface
     */
    default void resized(AppSurface surface) {}

    /**
     * A window's state, such as maximised, activated or having a title bar, or a popup's position changed.
     *
     * @param surface the surface
     */
    default void stateChanged(AppSurface surface) {}

    /**
     * The surface entered or left a monitor.
     *
     * @param surface the surface
     */
    default void outputsChanged(AppSurface surface) {}

    /**
     * Now is a good time to draw the frame after the one last presented.
     *
     * @param surface the surface
     */
    default void frameDue(AppSurface surface) {}

    /**
     * New content is about to be committed, so requests made now apply to that frame. It comes from
     * {@link Framebuffer#present()}, {@link AppSurface#beforeSwap()} and a {@link GlContext#swap()} on the toolkit's
     * thread. Do not draw or commit here.
     *
     * @param surface the surface
     */
    default void beforePresent(AppSurface surface) {}

    /**
     * {@link AppSurface#gl}, {@link AppSurface#egl()} or {@link AppSurface#vulkan()} is about to hand the surface to a
     * driver. Destroy here any
     * extension of its {@code wl_surface} that a driver makes for itself, because a second one ends the connection. If
     * a listener throws, the surface is not handed over. Do not draw here.
     *
     * @param surface the surface, which no driver presents yet
     */
    default void driverAttaching(AppSurface surface) {}

    /**
     * The user or the compositor wants the surface gone. It stays open until the program closes it.
     *
     * @param surface the surface
     */
    default void closeRequested(AppSurface surface) {}

    /**
     * The surface is about to close, in whichever way. This is the last moment to destroy what was made from its
     * {@code wl_surface}, such as an {@code EGLSurface}.
     *
     * @param surface the surface, whose protocol objects are still open
     */
    default void closing(AppSurface surface) {}
}
