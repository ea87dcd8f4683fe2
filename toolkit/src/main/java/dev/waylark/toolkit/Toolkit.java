package dev.waylark.toolkit;

import dev.waylark.Display;
import dev.waylark.EventQueue;
import dev.waylark.Transport;
import dev.waylark.WaylandInterface;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.toolkit.internal.cursor.Cursors;
import dev.waylark.toolkit.internal.extension.Loops;
import dev.waylark.toolkit.internal.frame.Frames;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.input.Seats;
import dev.waylark.toolkit.internal.input.Sinks;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.loop.Loop;
import dev.waylark.toolkit.internal.output.Outputs;
import dev.waylark.toolkit.internal.settings.DesktopSettings;
import dev.waylark.toolkit.internal.shell.Shell;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import dev.waylark.toolkit.internal.transfer.Exchange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * Windows, outputs and input on one connection, and the loop that drives them.
 *
 * {@snippet :
 * try (Toolkit toolkit = Toolkit.connect()) {
 *     Window window = toolkit.createWindow("Hello", 640, 480);
 *     while (!window.isCloseRequested()) {
 *         Framebuffer frame = window.acquire();
 *         frame.fill(0xff336699);
 *         frame.present();
 *         window.awaitFrame();
 *         toolkit.poll();
 *     }
 * }
 * }
 *
 * <p>One thread at a time uses a toolkit and all that it makes; others hand work over with {@link #execute}, and a
 * {@link GlContext} may draw on any. A call while another thread dispatches is logged, once. The loop methods fail as
 * those of {@link EventQueue} do. Once the toolkit or its display is closed, they and the methods that create something
 * throw {@link IllegalStateException}.
 */
public final class Toolkit implements Executor, AutoCloseable {
    final Globals globals;
    final Outputs outputs;
    final Surfaces surfaces;
    final Seats seats;
    final Exchange exchange;
    final Shell shell;
    private final Display display;
    private final boolean ownsDisplay;
    private final Loop loop;
    private final DesktopSettings settings;
    private final Cursors cursors;
    private final Input input;
    private volatile boolean closed;

    static {
        Loops.grant(new Function<>() {
            @Override
            public Loop apply(Toolkit toolkit) {
                return toolkit.loop;
            }
        });
    }

    /** Puts the rooms together, from the bottom up. */
    private Toolkit(Display display, boolean ownsDisplay) {
        this.display = display;
        this.ownsDisplay = ownsDisplay;
        Faces faces = new Faces(this);
        globals = new Globals(display);
        loop = new Loop(display);
        outputs = new Outputs(display, globals, faces);
        surfaces = new Surfaces(display, globals, loop, outputs);
        settings = new DesktopSettings(display);
        cursors = new Cursors(globals, settings, faces);
        Sinks sinks = new Sinks(surfaces);
        seats = new Seats(display, loop, globals, sinks, cursors, faces);
        exchange = new Exchange(display, globals, surfaces, cursors, faces);
        shell = new Shell(globals, surfaces, outputs, new Frames(globals, loop, sinks, settings));
        input = new Input(this, seats, exchange);
    }

    /**
     * Connects as {@link Display#connect()} does. Closing the toolkit closes that display.
     *
     * @return the toolkit, with its outputs and seats known
     * @throws dev.waylark.ConnectionException if there is no compositor
     */
    public static Toolkit connect() {
        Preloader.start();
        return new Toolkit(Display.connect(), true).start();
    }

    /**
     * As {@link #connect()}, with a transport of the program's choice.
     *
     * @param transport the direct one is faster, but has neither OpenGL nor Vulkan
     * @return the toolkit, with its outputs and seats known
     */
    public static Toolkit connect(Transport transport) {
        Preloader.start();
        return new Toolkit(Display.connect(transport), true).start();
    }

    /**
     * Works on the default queue of a display that stays the caller's. Drive it with the toolkit's loop methods, which
     * also run timers such as key repeat. The toolkit closes with the display at the latest.
     *
     * @param display an open display, perhaps a borrowed one
     * @return the toolkit, with its outputs and seats known
     */
    public static Toolkit on(Display display) {
        return new Toolkit(Objects.requireNonNull(display, "display"), false).start();
    }

    /** {@return the connection, for every protocol that the toolkit does not cover} */
    public Display display() {
        return display;
    }

    /**
     * Asks about an optional feature. Each one names the interface that it needs.
     *
     * @param type an interface, such as {@code ZwlrLayerShellV1.INTERFACE}
     * @return whether the compositor offers it
     */
    public boolean supports(WaylandInterface<?> type) {
        return globals.offers(type.name());
    }

    /**
     * Opens an ordinary window. {@link Window#builder} has more options.
     *
     * @param title for the title bar
     * @param width the logical width to ask for
     * @param height the logical height to ask for
     * @return the window, on screen and ready to draw in
     * @see Window.Builder#open()
     */
    public Window createWindow(String title, int width, int height) {
        return Window.builder(this).title(title).size(width, height).open();
    }

    /** {@return an unmodifiable snapshot of the open surfaces of every role, oldest first} */
    public List<AppSurface> surfaces() {
        List<AppSurface> faces = new ArrayList<>();
        for (Surface surface : surfaces.snapshot()) {
            faces.add(surface.face());
        }
        return List.copyOf(faces);
    }

    /** {@return an unmodifiable snapshot of the monitors, in the order announced} */
    public List<Output> outputs() {
        return Outputs.facesOf(outputs.snapshot());
    }

    /** {@return the keyboards, pointers, touch screens and clipboards of all seats together} */
    public Input input() {
        return input;
    }

    /** {@return an unmodifiable snapshot of the seats, in the order announced; there may be none} */
    public List<Seat> seats() {
        List<Seat> faces = new ArrayList<>();
        for (SeatDevices seat : seats.all()) {
            faces.add(seat.reporter().seat());
        }
        return List.copyOf(faces);
    }

    /**
     * Follows the monitors from now on.
     *
     * @param listener joins any others
     */
    public void addOutputListener(OutputListener listener) {
        outputs.listeners().add(listener);
    }

    /**
     * Stops following the monitors.
     *
     * @param listener ignored if it was not added
     */
    public void removeOutputListener(OutputListener listener) {
        outputs.listeners().remove(listener);
    }

    /**
     * Delivers what has arrived, without waiting or allocating. State that is reported "since the last poll" then
     * covers everything since the previous {@code poll} or {@code dispatch}, including what came during a wait for a
     * frame.
     *
     * @return how many events and tasks were delivered, here or in a wait for a frame since the last poll
     */
    public int poll() {
        requireOpen("poll");
        seats.beginPoll();
        try {
            return loop.poll();
        } finally {
            seats.endPoll();
        }
    }

    /**
     * As {@link #poll()}, but first waits for an event, a task, a {@link #wakeup()} or one of the toolkit's timers. It
     * does not wait if a wait for a frame has delivered events since the last poll.
     *
     * @return how many events and tasks were delivered
     */
    public int dispatch() {
        requireOpen("dispatch");
        return dispatch(Waits.FOREVER);
    }

    /**
     * As {@link #dispatch()}, for a limited time.
     *
     * @param timeout how long to wait at most; zero or less does not wait
     * @return how many events and tasks were delivered
     */
    public int dispatch(Duration timeout) {
        requireOpen("dispatch");
        return dispatch(Waits.nanos(timeout));
    }

    /** Delivers events until the compositor has handled every request so far. They count towards the next poll. */
    public void roundtrip() {
        requireOpen("make a roundtrip");
        loop.roundtrip();
    }

    /**
     * Runs a task on the dispatching thread, and wakes that thread for it. Safe from any thread.
     *
     * @param task what to run
     */
    @Override
    public void execute(Runnable task) {
        requireNotClosed("run a task");
        display.execute(task);
    }

    /** Makes the current {@code dispatch}, or else the next, return. Safe from any thread. */
    public void wakeup() {
        loop.wakeup();
    }

    /** {@return whether this toolkit or its display is closed} */
    public boolean isClosed() {
        return closed || display.isClosed();
    }

    /**
     * Closes every surface and all else that this toolkit made, and the display if it came from {@link #connect()}.
     * Does nothing the second time.
     */
    @Override
    public void close() {
        try {
            // A display that is closing does this itself, once its handlers have returned.
            if (!display.isClosed()) {
                checkThread();
                release();
            }
        } finally {
            if (ownsDisplay) {
                display.close();
            }
        }
    }

    @Override
    public String toString() {
        return isClosed()
                ? "Toolkit[closed]"
                : "Toolkit[" + surfaces().size() + " surfaces, " + outputs().size() + " outputs]";
    }

    void requireOpen(String action) {
        checkThread();
        requireNotClosed(action);
    }

    /** Warns, once, if another thread is in the loop. */
    void checkThread() {
        loop.occupancy().check();
    }

    private void requireNotClosed(String action) {
        if (closed) {
            throw new IllegalStateException("Cannot " + action + ": the toolkit is closed."
                    + PromptHook.of(display).adviseWhenClosed());
        }
    }

    private int dispatch(long nanos) {
        seats.beginPoll();
        try {
            return loop.dispatch(nanos);
        } finally {
            seats.endPoll();
        }
    }

    private Toolkit start() {
        try {
            display.onClose(new Runnable() {
                @Override
                public void run() {
                    release();
                }
            });
            loop.addHook(surfaces);
            loop.addHook(seats);
            outputs.start(surfaces);
            display.addGlobalListener(seats);
            roundtrip();
            return this;
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    private void release() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            surfaces.close();
        } finally {
            shell.close();
            seats.close();
            exchange.close();
            cursors.close();
            settings.close();
            outputs.close();
            globals.close();
            loop.close();
        }
    }
}
