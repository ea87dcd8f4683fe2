package dev.waylark.internal.decor;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.Display;
import dev.waylark.internal.Log;
import dev.waylark.internal.sys.Libraries;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.decor.LibDecor;
import dev.waylark.raw.decor.libdecor_interface;
import java.lang.foreign.Arena;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * libdecor on one display. It lives on libwayland's default queue, so dispatching the display runs its callbacks, and a
 * borrowed display cannot have one. It is also the lock for its frames.
 */
public final class DecorContext {
    private static final String SONAME = "libdecor-0.so.0";
    private static final boolean LOADED = Libraries.load(SONAME) != null;

    /** Roundtrips after which libdecor and its plug-in have their globals, and then the shm formats. */
    private static final int GREETINGS = 2;

    final Display display;
    final List<DecorFrame> frames = new ArrayList<>();

    private long address;
    private boolean started;
    private volatile int greetings;

    private static final class Callbacks {
        static final long TABLE = Memory.allocate(Arena.global(), libdecor_interface.sizeof());

        static {
            Memory.putLong(TABLE + libdecor_interface.error$offset(), WordCall.upcall(MethodHandles.lookup(), "error"));
        }

        @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // libdecor calls it.
        static long error(long context, long code, long message, long unused1, long unused2) {
            try {
                Log.warn("libdecor: " + Memory.getString(message));
            } catch (Throwable unloggable) {
                // An exception that left an upcall would end the JVM.
            }
            return 0;
        }
    }

    private DecorContext(Display display) {
        this.display = display;
        // From 0.2 on, libdecor makes a roundtrip as it starts, which runs our listeners. Only inside a dispatch is the
        // display kept alive under one that closes it, and no other thread dispatching.
        display.execute(new Runnable() {
            @Override
            public void run() {
                start();
            }
        });
    }

    /** Has the next dispatch start libdecor, or says in the log that it is missing and returns null. */
    public static @Nullable DecorContext open(Display display) {
        if (!LOADED) {
            Log.warn("Windows have no title bar. " + Libraries.missing(SONAME, "libdecor-0-0", "libdecor"));
            return null;
        }
        return new DecorContext(display);
    }

    /** Waits until libdecor can make frames. */
    public void greet(Runnable roundtrip) {
        while (!isStarted()) {
            roundtrip.run();
        }
        for (int done = greetings; done < GREETINGS; done++) {
            roundtrip.run();
            greetings = Math.max(greetings, done + 1);
        }
    }

    /** Gives a surface a frame, or returns null if libdecor has failed. */
    public synchronized @Nullable DecorFrame decorate(WlSurface surface, DecorFrame.Listener listener) {
        if (address == 0 || greetings < GREETINGS) {
            return null;
        }
        display.flush();
        long frame =
                call(LibDecor.libdecor_decorate$address(), address, surface.address(), DecorFrame.CALLBACKS, 0, 0, 0);
        return frame == 0 ? null : new DecorFrame(this, frame, listener);
    }

    public synchronized void close() {
        while (!frames.isEmpty()) {
            frames.getLast().close();
        }
        started = true;
        // libdecor 0.1 destroys globals that it has not bound yet, and crashes. A leak is the lesser harm.
        if (address != 0 && greetings > 0) {
            call(LibDecor.libdecor_unref$address(), address);
        }
        address = 0;
    }

    private synchronized boolean isStarted() {
        return started;
    }

    private synchronized void start() {
        if (!started) {
            started = true;
            display.flush();
            address = call(LibDecor.libdecor_new$address(), display.address(), Callbacks.TABLE);
        }
    }
}
