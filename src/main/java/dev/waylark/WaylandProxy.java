package dev.waylark;

import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.spi.Handle;
import java.util.Objects;

/**
 * A protocol object. Every generated class extends this one.
 *
 * <p>An object lives until it is closed, a destructor request or event ends it, or its queue or display is closed. The
 * garbage collector never ends one. All methods here are safe from any thread, and all but {@link #address()} and
 * {@link #onClose} work on a closed object.
 */
public abstract class WaylandProxy implements AutoCloseable {
    final ProxyHandle runtime;

    /**
     * Creates an object. For generated code.
     *
     * @param handle what the runtime passed to {@link dev.waylark.spi.Binding#create}
     */
    protected WaylandProxy(Handle handle) {
        this.runtime = (ProxyHandle) Objects.requireNonNull(handle, "handle");
    }

    /** {@return the id on the wire, unsigned, which may be reused once this object is closed} */
    public final int id() {
        return runtime.link.id;
    }

    /** {@return the version that was bound, which an object inherits from the one that created it} */
    public final int version() {
        return runtime.version;
    }

    /** {@return this object's interface} */
    public final WaylandInterface<?> type() {
        return runtime.type.face;
    }

    /**
     * Gives the {@code wl_proxy*} for native libraries, such as the {@code wl_surface*} that Vulkan takes. They must
     * stop using it before this object closes; see {@link #onClose}.
     *
     * @return the address
     * @throws IllegalStateException if this object is closed
     * @throws UnsupportedOperationException on the {@linkplain Transport#DIRECT direct transport}
     */
    public final long address() {
        runtime.requireOpen("address()");
        return runtime.link.address();
    }

    /** {@return the display that this object belongs to} */
    public final Display display() {
        return queue().display();
    }

    /** {@return the queue that dispatches this object's events, and on which its children are born} */
    public final EventQueue queue() {
        return runtime.queue().face();
    }

    /** {@return whether this object has ended, in whichever way} */
    public final boolean isClosed() {
        return runtime.isClosed();
    }

    /**
     * Ties something to this object's life. The action runs once, just before the object ends in whichever way, on the
     * thread that ends it. Later actions run first. What an action throws is logged, and the object still ends.
     *
     * @param action what to release
     * @throws IllegalStateException if this object is closed, or is a {@linkplain EventQueue#wrap wrapper}
     */
    public final void onClose(Runnable action) {
        queue().connection.lifetimes.addCloseAction(runtime, Objects.requireNonNull(action, "action"));
    }

    /**
     * Ends this object. It sends the plain destructor ({@code destroy} or {@code release}) if the bound version has
     * one, and never a destructor that means more than that. Events still on their way are dropped. Closing a borrowed
     * object or a wrapper leaves the original alone.
     *
     * <p>This does nothing the second time, and does not throw on a failed connection.
     */
    @Override
    public final void close() {
        queue().connection.lifetimes.close(runtime);
    }

    /** {@return text such as {@code wl_surface#3 (version 6)}} */
    @Override
    public final String toString() {
        return runtime + " (version " + runtime.version + (runtime.isForeign() ? ", " + runtime.origin.label : "")
                + (isClosed() ? ", closed)" : ")");
    }
}
