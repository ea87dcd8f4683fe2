package dev.waylark.toolkit.fullscreen;

import dev.waylark.Display;
import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellModeFeedbackV1;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1.Capability;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1.PresentMethod;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.outputmanagement.ChangeOutcome;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a surface fills a monitor, or changes the monitor's mode to fit it, on a compositor that shows one
 * surface on each monitor. A {@link Window} runs there without this class, at the monitor's size.
 *
 * {@snippet :
 * FullscreenShell shell = FullscreenShell.open(toolkit);
 * window.setSize(320, 200);
 * shell.present(window, PresentMethod.ZOOM);
 * }
 *
 * <p>It never commits: presenting takes effect with the surface's next frame. A window goes back to the default method
 * when it is shown again or made fullscreen. A window that is hidden or on another shell is refused with
 * {@link IllegalStateException}; that a bare surface has no other role is the caller's to know.
 *
 * <p>It is used on the dispatching thread, and closes with its display at the latest; then what would send a request
 * throws {@link IllegalStateException}. Opening one makes a roundtrip.
 */
public final class FullscreenShell implements AutoCloseable {
    private final Scope scope = new Scope("FullscreenShell");
    private final Set<Capability> capabilities = new LinkedHashSet<>();
    private final ZwpFullscreenShellV1 proxy;

    private record ModeAnswer(CompletableFuture<ChangeOutcome> outcome)
            implements ZwpFullscreenShellModeFeedbackV1.Listener {
        @Override
        public void modeSuccessful() {
            outcome.complete(ChangeOutcome.SUCCEEDED);
        }

        @Override
        public void modeFailed() {
            outcome.complete(ChangeOutcome.FAILED);
        }

        @Override
        public void presentCancelled() {
            outcome.complete(ChangeOutcome.CANCELLED);
        }
    }

    private FullscreenShell(ZwpFullscreenShellV1 proxy, Runnable roundtrip) {
        this.proxy = scope.endWith(proxy).own(proxy);
        proxy.setListener(new ZwpFullscreenShellV1.Listener() {
            @Override
            public void capability(Capability capability) {
                capabilities.add(capability);
            }
        });
        Extensions.greet(scope, roundtrip);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param toolkit whose loop delivers the events
     * @return the shell, with its capabilities known, or nothing if the compositor lacks the protocol
     */
    public static Optional<FullscreenShell> tryOpen(Toolkit toolkit) {
        return tryOpen(toolkit.display(), toolkit::roundtrip);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param display whose default queue delivers the events; it may be borrowed
     * @return the shell, with its capabilities known, or nothing if the compositor lacks the protocol
     */
    public static Optional<FullscreenShell> tryOpen(Display display) {
        return tryOpen(display, display::roundtrip);
    }

    /**
     * Opens one.
     *
     * @param toolkit whose loop delivers the events
     * @return the shell, with its capabilities known
     * @throws MissingGlobalException if the compositor lacks the protocol
     */
    public static FullscreenShell open(Toolkit toolkit) {
        return tryOpen(toolkit).orElseThrow(FullscreenShell::missing);
    }

    /**
     * Opens one.
     *
     * @param display whose default queue delivers the events; it may be borrowed
     * @return the shell, with its capabilities known
     * @throws MissingGlobalException if the compositor lacks the protocol
     */
    public static FullscreenShell open(Display display) {
        return tryOpen(display).orElseThrow(FullscreenShell::missing);
    }

    /** {@return whether nearly any mode will do, and whether a cursor is cheap, as an unmodifiable set} */
    public Set<Capability> capabilities() {
        return Collections.unmodifiableSet(capabilities);
    }

    /**
     * Shows a window wherever the compositor thinks best, which may replace what any monitor shows.
     *
     * @param window the window
     * @param method how to fit it to a monitor of another size; a hint
     * @throws IllegalArgumentException if the protocol has no such method
     */
    public void present(Window window, PresentMethod method) {
        present(surfaceOf(window), method, null);
    }

    /**
     * Shows a window on one monitor, in place of what that shows. It stays on any others.
     *
     * @param window the window
     * @param method how to fit it to a monitor of another size; a hint
     * @param output the monitor
     * @throws IllegalArgumentException if the protocol has no such method
     * @throws IllegalStateException if the monitor has been removed
     */
    public void present(Window window, PresentMethod method, Output output) {
        present(surfaceOf(window), method, output.wlOutput());
    }

    /**
     * Shows a bare surface.
     *
     * @param surface a surface with no other role
     * @param method how to fit it to a monitor of another size; a hint
     * @param output the monitor, or null for wherever the compositor thinks best
     * @throws IllegalArgumentException if the protocol has no such method
     */
    public void present(WlSurface surface, PresentMethod method, @Nullable WlOutput output) {
        scope.requireOpen("present a surface");
        if (!method.isKnown()) {
            throw new IllegalArgumentException(method + " is no present method. Use a constant of PresentMethod.");
        }
        // No surface on no output is legal, but crashes Weston 10. That is why clearing names its monitor.
        proxy.presentSurface(Objects.requireNonNull(surface, "surface"), method, output);
    }

    /**
     * Switches a monitor to the size of a window's next frame, and shows the window there. Give the window that size
     * with {@link Window#setSize}, and keep it.
     *
     * @param window the window
     * @param output the monitor
     * @param refreshMillihertz the rate to prefer, in thousandths of a hertz, or 0 for any
     * @return as {@link #presentForMode(WlSurface, WlOutput, int)}
     */
    public CompletableFuture<ChangeOutcome> presentForMode(Window window, Output output, int refreshMillihertz) {
        return presentForMode(surfaceOf(window), output.wlOutput(), refreshMillihertz);
    }

    /**
     * Switches a monitor to the size of a bare surface's next frame, and shows the surface there.
     *
     * @param surface a surface with no other role
     * @param output the monitor
     * @param refreshMillihertz the rate to prefer, in thousandths of a hertz, or 0 for any
     * @return the outcome, on the dispatching thread once that frame is committed. After {@code FAILED} the monitor
     *     shows what it did before, and {@code CANCELLED} means that something else was presented first. It fails with
     *     {@link IllegalStateException} if this shell, the surface or the output closes first.
     * @throws IllegalArgumentException if the rate is negative
     * @throws IllegalStateException if the surface or the output is closed
     */
    public CompletableFuture<ChangeOutcome> presentForMode(WlSurface surface, WlOutput output, int refreshMillihertz) {
        scope.requireOpen("switch the mode");
        if (refreshMillihertz < 0) {
            throw new IllegalArgumentException("A refresh rate cannot be negative, but is " + refreshMillihertz);
        }
        ZwpFullscreenShellModeFeedbackV1 feedback = proxy.presentSurfaceForMode(surface, output, refreshMillihertz);
        // The protocol promises no answer once the surface or the output has gone.
        Scope attempt = new Scope("shell, surface or output");
        CompletableFuture<ChangeOutcome> outcome = attempt.answerFrom(feedback);
        attempt.endWith(proxy).endWith(surface).endWith(output).endWith(feedback);
        feedback.setListener(new ModeAnswer(outcome));
        return outcome;
    }

    /**
     * Shows nothing on a monitor, which the compositor may then switch off.
     *
     * @param output the monitor
     * @throws IllegalStateException if it has been removed
     */
    public void clear(Output output) {
        clear(output.wlOutput());
    }

    /**
     * Shows nothing on a bare output.
     *
     * @param output the monitor
     * @throws IllegalStateException if it is closed
     */
    public void clear(WlOutput output) {
        scope.requireOpen("clear a monitor");
        proxy.presentSurface(null, PresentMethod.DEFAULT, Objects.requireNonNull(output, "output"));
    }

    /** {@return the protocol object; closing it closes this shell} */
    public ZwpFullscreenShellV1 zwpFullscreenShellV1() {
        return proxy;
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Fails the answers still owed, and leaves what is presented where it is. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "FullscreenShell[capabilities " + capabilities + scope.suffix();
    }

    private static WlSurface surfaceOf(Window window) {
        if (window.zwpFullscreenShellV1().isEmpty()) {
            throw new IllegalStateException(window + " is not on the fullscreen shell. A window is while it is shown on"
                    + " a compositor without xdg-shell; otherwise present a bare WlSurface.");
        }
        return window.wlSurface();
    }

    private static Optional<FullscreenShell> tryOpen(Display display, Runnable roundtrip) {
        return display.tryBind(ZwpFullscreenShellV1.INTERFACE, 1).map(proxy -> new FullscreenShell(proxy, roundtrip));
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("fullscreen shell", ZwpFullscreenShellV1.INTERFACE);
    }
}
