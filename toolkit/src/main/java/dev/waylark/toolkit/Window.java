package dev.waylark.toolkit;

import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.shell.Activation;
import dev.waylark.toolkit.internal.shell.AppId;
import dev.waylark.toolkit.internal.shell.Checks;
import dev.waylark.toolkit.internal.shell.Toplevel;
import dev.waylark.toolkit.internal.shell.WindowIcon;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A top-level window, from {@link Toolkit#createWindow} or {@link #builder}.
 *
 * <p>The compositor has the last word on size and state. Methods such as {@link #setMaximized} ask, and
 * {@link #isMaximized()} changes when it agrees. What is set while the window is hidden applies when it is shown.
 *
 * <p>Its title bar comes from the compositor, else from the toolkit. Where the compositor has only the fullscreen shell,
 * the window fills its output, and what that shell cannot express has no effect.
 */
public final class Window extends AppSurface {
    private final Toplevel toplevel;

    /** The options of a window. It can open any number of them. */
    public static final class Builder {
        private final Toolkit toolkit;
        private String title = "";
        private String appId = AppId.DEFAULT;
        private int width = 640;
        private int height = 480;
        private int[] limits = new int[4];
        private boolean resizable = true;
        private boolean decorated = true;
        private boolean maximized;
        private boolean fullscreen;
        private @Nullable Monitor monitor;
        private @Nullable Window parent;
        private boolean modal;
        private boolean transparent;
        private boolean hidden;

        private Builder(Toolkit toolkit) {
            this.toolkit = Objects.requireNonNull(toolkit, "toolkit");
        }

        /**
         * Sets the title.
         *
         * @param title as for {@link Window#setTitle}
         * @return this
         */
        public Builder title(String title) {
            this.title = Checks.sendable(title);
            return this;
        }

        /**
         * Sets the application's id, which is the name of the main class otherwise, or under Flatpak its id there.
         *
         * @param appId as for {@link Window#setAppId}
         * @return this
         */
        public Builder appId(String appId) {
            this.appId = Checks.sendable(appId);
            return this;
        }

        /**
         * Sets the logical size to ask for, which is 640 by 480 otherwise.
         *
         * @param width from 1 to 32767
         * @param height from 1 to 32767
         * @return this
         */
        public Builder size(int width, int height) {
            Checks.requireSize(width, height, 1);
            this.width = width;
            this.height = height;
            return this;
        }

        /**
         * Limits the logical size, as {@link Window#setSizeLimits} does.
         *
         * @param minWidth or 0 for none
         * @param minHeight or 0 for none
         * @param maxWidth or 0 for none
         * @param maxHeight or 0 for none
         * @return this
         */
        public Builder sizeLimits(int minWidth, int minHeight, int maxWidth, int maxHeight) {
            Checks.requireLimits(minWidth, minHeight, maxWidth, maxHeight);
            limits = new int[] {minWidth, minHeight, maxWidth, maxHeight};
            return this;
        }

        /**
         * Sets whether the user can resize the window.
         *
         * @param resizable true otherwise
         * @return this
         */
        public Builder resizable(boolean resizable) {
            this.resizable = resizable;
            return this;
        }

        /**
         * Sets whether the window gets a title bar and borders.
         *
         * @param decorated true otherwise
         * @return this
         */
        public Builder decorated(boolean decorated) {
            this.decorated = decorated;
            return this;
        }

        /**
         * Sets whether alpha lets what lies behind show through.
         *
         * @param transparent false otherwise
         * @return this
         */
        public Builder transparent(boolean transparent) {
            this.transparent = transparent;
            return this;
        }

        /**
         * Sets whether the window starts maximised.
         *
         * @param maximized false otherwise
         * @return this
         */
        public Builder maximized(boolean maximized) {
            this.maximized = maximized;
            return this;
        }

        /**
         * Sets whether the window starts fullscreen, on a monitor of the compositor's choice.
         *
         * @param fullscreen false otherwise
         * @return this
         */
        public Builder fullscreen(boolean fullscreen) {
            this.fullscreen = fullscreen;
            monitor = null;
            return this;
        }

        /**
         * Starts the window fullscreen.
         *
         * @param output the monitor
         * @return this
         */
        public Builder fullscreen(Output output) {
            monitor = toolkit.outputs.requireOwn(output.monitor);
            fullscreen = true;
            return this;
        }

        /**
         * Keeps the window above another, as a dialog.
         *
         * @param parent a window of the same toolkit
         * @return this
         */
        public Builder parent(Window parent) {
            if (parent.toolkit != toolkit) {
                throw new IllegalArgumentException(parent + " belongs to another toolkit");
            }
            this.parent = parent;
            return this;
        }

        /**
         * Sets whether the window blocks its {@linkplain #parent parent} while it is shown. The parent and its popups
         * then hear no presses of keys or buttons, touches, scrolls, gestures or requests to close.
         *
         * @param modal false otherwise
         * @return this
         */
        public Builder modal(boolean modal) {
            this.modal = modal;
            return this;
        }

        /**
         * Sets whether the window stays off the screen until {@link Window#show()}.
         *
         * @param hidden false otherwise
         * @return this
         */
        public Builder hidden(boolean hidden) {
            this.hidden = hidden;
            return this;
        }

        /**
         * Opens a window and, unless it is to be hidden, {@linkplain Window#show() shows} it.
         *
         * @return the window, for the caller to close
         * @throws dev.waylark.MissingGlobalException if the compositor has neither xdg-shell nor the fullscreen shell
         * @throws IllegalStateException if it is to be modal and has no parent
         */
        public Window open() {
            if (modal && parent == null) {
                throw new IllegalStateException("A modal window needs a window to block. Call parent(window) too.");
            }
            Window window = new Window(this);
            Toplevel toplevel = window.toplevel;
            try {
                toplevel.setNames(title, appId);
                toplevel.setLimits(limits[0], limits[1], limits[2], limits[3]);
                toplevel.setResizable(resizable);
                toplevel.setMaximized(maximized);
                toplevel.setFullscreen(fullscreen, monitor);
                if (modal) {
                    toplevel.makeModal();
                }
                if (!hidden) {
                    window.show();
                }
                return window;
            } catch (RuntimeException | Error e) {
                window.close();
                throw e;
            }
        }

        @Override
        public String toString() {
            return "Window.Builder[\"" + title + "\", " + width + "x" + height + "]";
        }
    }

    private Window(Builder options) {
        super(options.toolkit, options.width, options.height, options.transparent);
        Window parent = options.parent;
        toplevel = new Toplevel(
                surface,
                toolkit.shell,
                toolkit.surfaces,
                toolkit.globals,
                parent == null ? null : parent.toplevel,
                options.decorated);
    }

    /**
     * Starts describing a window.
     *
     * @param toolkit the toolkit to open it on
     * @return a builder with the defaults
     */
    public static Builder builder(Toolkit toolkit) {
        return new Builder(toolkit);
    }

    /** {@return the protocol object, while the window is shown on xdg-shell; each showing has a new one} */
    public Optional<XdgToplevel> xdgToplevel() {
        return Optional.ofNullable(toplevel.xdgToplevel());
    }

    /** {@return the protocol object, while the window is shown on xdg-shell; each showing has a new one} */
    public Optional<XdgSurface> xdgSurface() {
        return Optional.ofNullable(toplevel.xdgSurface());
    }

    /** {@return the shell, while the window is shown on the fullscreen shell} */
    public Optional<ZwpFullscreenShellV1> zwpFullscreenShellV1() {
        return Optional.ofNullable(toplevel.fullscreenShell());
    }

    /** {@return the title, as it was sent} */
    public String title() {
        return toplevel.title();
    }

    /**
     * Sets the title.
     *
     * @param title cut between two characters if it is over 4083 bytes of UTF-8
     */
    public void setTitle(String title) {
        change().setNames(Checks.sendable(title), appId());
    }

    /** {@return the application's id, which is empty only if the program made it so} */
    public String appId() {
        return toplevel.appId();
    }

    /**
     * Sets the id by which desktops group windows and find their icon.
     *
     * @param appId the name of the {@code .desktop} file without that ending, such as {@code org.example.Game}
     */
    public void setAppId(String appId) {
        change().setNames(title(), Checks.sendable(appId));
    }

    /**
     * Suggests an icon from the desktop's theme. It needs {@code XdgToplevelIconManagerV1}.
     *
     * @param name such as {@code applications-games}
     * @return false if the compositor takes no icons
     */
    public boolean setIcon(String name) {
        surface.requireOpen("change");
        String sendable = Checks.sendable(name);
        boolean offered = toolkit.globals.offers(WindowIcon.MANAGER);
        if (offered) {
            toplevel.setIcon(WindowIcon.named(toolkit.globals, sendable));
        }
        return offered;
    }

    /**
     * Suggests a square image as the icon. It needs {@code XdgToplevelIconManagerV1}.
     *
     * @param size its width and height in pixels
     * @param argb its pixels, row by row, with straight alpha; they are copied
     * @return false if the compositor takes no icons
     * @throws IllegalArgumentException if there are not {@code size * size} pixels
     */
    public boolean setIcon(int size, int[] argb) {
        surface.requireOpen("change");
        if (size <= 0 || argb.length != (long) size * size) {
            throw new IllegalArgumentException(argb.length + " pixels are not a square icon of size " + size);
        }
        boolean offered = toolkit.globals.offers(WindowIcon.MANAGER);
        if (offered) {
            toplevel.setIcon(WindowIcon.of(toolkit.globals, size, argb));
        }
        return offered;
    }

    /**
     * Sets the logical size, within the limits. A maximised, fullscreen or tiled window takes it when it floats again.
     * It holds until the user or the compositor chooses another.
     *
     * @param width from 1 to 32767
     * @param height from 1 to 32767
     */
    public void setSize(int width, int height) {
        Checks.requireSize(width, height, 1);
        change().setSize(width, height);
    }

    /**
     * Limits the logical size of a floating window. A fullscreen one fills its monitor all the same.
     *
     * @param minWidth or 0 for none
     * @param minHeight or 0 for none
     * @param maxWidth or 0 for none
     * @param maxHeight or 0 for none
     * @throws IllegalArgumentException if one is negative or above 32767, or a maximum is below its minimum
     */
    public void setSizeLimits(int minWidth, int minHeight, int maxWidth, int maxHeight) {
        Checks.requireLimits(minWidth, minHeight, maxWidth, maxHeight);
        change().setLimits(minWidth, minHeight, maxWidth, maxHeight);
    }

    /**
     * Holds a floating window to a shape. It takes the largest size of that shape within any that the program, the user
     * or the compositor asks for. Size limits that allow no such size win.
     *
     * @param across such as 16, or 0 for any shape
     * @param down such as 9, or 0 for any shape
     * @throws IllegalArgumentException unless both are from 1 to 32767, or both are 0
     */
    public void setAspectRatio(int across, int down) {
        Checks.requireSize(across, down, across == 0 && down == 0 ? 0 : 1);
        change().setAspectRatio(across, down);
    }

    /** {@return whether the user can resize the window} */
    public boolean isResizable() {
        return toplevel.isResizable();
    }

    /**
     * Sets whether the user can resize the window.
     *
     * @param resizable false to hold a floating window at its size
     */
    public void setResizable(boolean resizable) {
        change().setResizable(resizable);
    }

    /** {@return whether the compositor or the toolkit is in charge of a title bar; if not, the program may draw one} */
    public boolean hasTitleBar() {
        return toplevel.hasTitleBar();
    }

    /**
     * Turns the title bar and borders on or off. {@link #hasTitleBar()} follows when the compositor has answered.
     *
     * @param decorated which
     */
    public void setDecorated(boolean decorated) {
        change().setDecorated(decorated);
    }

    /**
     * Fades all of the content, however it is drawn, from the next frame on. It needs {@code WpAlphaModifierV1}, and
     * on KWin and Weston a window that was opened as {@linkplain Builder#transparent transparent}.
     *
     * @param opacity from 0 for unseen to 1 for as drawn
     * @return false if the compositor lacks the protocol; a transparent window can then draw its own fade
     * @throws IllegalArgumentException if it is out of range
     */
    public boolean setOpacity(double opacity) {
        if (!(opacity >= 0 && opacity <= 1)) {
            throw new IllegalArgumentException("The opacity must be from 0 to 1, but is " + opacity);
        }
        return change().overlay().setOpacity(opacity);
    }

    /**
     * Lets the pointer and fingers reach what lies behind the content, from the next frame on. A title bar and borders
     * still take them.
     *
     * @param clickThrough which
     */
    public void setClickThrough(boolean clickThrough) {
        change().overlay().setClickThrough(clickThrough);
    }

    /**
     * Asks for the keys that the compositor would take for its shortcuts, such as Alt+Tab, while the window has the
     * focus. The compositor may ask the user first, and keeps some way out. It needs
     * {@code ZwpKeyboardShortcutsInhibitManagerV1}.
     *
     * @param inhibited which
     */
    public void setShortcutsInhibited(boolean inhibited) {
        if (inhibited) {
            change().inhibitShortcuts(toolkit.seats);
        } else {
            change().restoreShortcuts();
        }
    }

    /** {@return whether the compositor has granted {@link #setShortcutsInhibited}, and has not taken it back} */
    public boolean isShortcutsInhibited() {
        return toplevel.isShortcutsInhibited();
    }

    /**
     * Asks about any state, such as {@code RESIZING} or {@code SUSPENDED}.
     *
     * @param state the state
     * @return whether the last configure had it
     */
    public boolean hasState(XdgToplevel.State state) {
        return toplevel.hasState(state.value());
    }

    /**
     * Asks whether the compositor heeds a request, so that a button for it can be left out.
     *
     * @param capability such as {@code MINIMIZE}
     * @return false if it is known to be ignored
     */
    public boolean supports(XdgToplevel.WmCapabilities capability) {
        return toplevel.supports(capability);
    }

    /** {@return whether the window is drawn as the active one} */
    public boolean isActivated() {
        return toplevel.hasState(XdgToplevel.State.ACTIVATED_VALUE);
    }

    /** {@return whether the window is maximised} */
    public boolean isMaximized() {
        return toplevel.hasState(XdgToplevel.State.MAXIMIZED_VALUE);
    }

    /**
     * Asks to be maximised or restored. For a fullscreen window, that applies when it leaves fullscreen.
     *
     * @param maximized which
     */
    public void setMaximized(boolean maximized) {
        change().setMaximized(maximized);
    }

    /** {@return whether the window is fullscreen} */
    public boolean isFullscreen() {
        return toplevel.isFullscreen();
    }

    /**
     * Asks to fill a monitor of the compositor's choice, or to be restored.
     *
     * @param fullscreen which
     */
    public void setFullscreen(boolean fullscreen) {
        change().setFullscreen(fullscreen, null);
    }

    /**
     * Asks to fill a monitor.
     *
     * @param output the monitor; if it has been removed, the compositor chooses
     */
    public void setFullscreen(Output output) {
        change().setFullscreen(true, toolkit.outputs.requireOwn(output.monitor));
    }

    /** Asks to be minimised. Wayland does not say whether that happened, and only activation can undo it. */
    public void minimize() {
        change().minimize();
    }

    /**
     * Lets the user drag the window, as from a title bar. Call it while a button or a finger is down.
     *
     * @param seat the one that pressed
     */
    public void startMove(Seat seat) {
        surface.requireOpen("move");
        toplevel.move(seat.wlSeat(), seat.devices.serials().press());
    }

    /**
     * Lets the user drag an edge or a corner. Call it while a button or a finger is down.
     *
     * @param seat the one that pressed
     * @param edge what to drag
     */
    public void startResize(Seat seat, XdgToplevel.ResizeEdge edge) {
        surface.requireOpen("resize");
        toplevel.resize(seat.wlSeat(), seat.devices.serials().press(), Checks.requireKnown(edge));
    }

    /**
     * Asks for the compositor's menu of window operations, in answer to a press.
     *
     * @param seat the one that pressed
     * @param x where, in logical coordinates
     * @param y where
     */
    public void showWindowMenu(Seat seat, int x, int y) {
        surface.requireOpen("show the menu of");
        toplevel.showMenu(seat.wlSeat(), seat.devices.serials().press(), x, y);
    }

    /**
     * Asks for the focus. A compositor that will not give it usually marks the window as wanting attention. It needs
     * {@code XdgActivationV1}.
     */
    public void activate() {
        var _ = requestActivationToken().thenAccept(token -> {
            if (!isClosed()) {
                activate(token);
            }
        });
    }

    /**
     * Takes the focus with a token that another program passed on. It needs {@code XdgActivationV1}. The first window
     * of a process uses {@code XDG_ACTIVATION_TOKEN} by itself.
     *
     * @param token the token; the compositor ignores a stale one
     */
    public void activate(String token) {
        surface.requireOpen("activate");
        Activation.activate(toolkit.globals, surface, token);
    }

    /**
     * Asks for a token with which another window can take the focus, such as a child process's through
     * {@code XDG_ACTIVATION_TOKEN}. It needs {@code XdgActivationV1}.
     *
     * @return the token, completed on the dispatching thread, or cancelled if the display closes first
     */
    public CompletableFuture<String> requestActivationToken() {
        surface.requireOpen("get a token for");
        return Activation.requestToken(toolkit.globals, surface, toolkit.seats.active());
    }

    /**
     * Puts the window on screen, and delivers events until the compositor has given it a size. It shows its last frame,
     * or is blank until the program draws. A driver must not swap during this call, which commits the surface; that
     * window appears with its next swap. After {@link #hide()}, it first waits for any frames that are still queued.
     *
     * @throws dev.waylark.WaylandException if the compositor does not answer within ten seconds
     */
    public void show() {
        surface.requireOpen("show");
        toplevel.show();
    }

    /** Takes the window off the screen, and dismisses its popups. It keeps its properties and its last frame. */
    public void hide() {
        surface.requireOpen("hide");
        surface.unmap();
        toolkit.display().flush();
    }

    @Override
    public String toString() {
        return "Window[\"" + title() + "\", " + describe();
    }

    private Toplevel change() {
        surface.requireOpen("change");
        return toplevel;
    }
}
