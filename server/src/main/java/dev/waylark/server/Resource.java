package dev.waylark.server;

import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.server.spi.Handle;
import org.jspecify.annotations.Nullable;

/**
 * A client's protocol object, as the server sees it. The generated subclass of each interface has a method for each
 * event, and takes a listener for the requests.
 *
 * <p>The runtime creates a resource before it calls the listener of the request that asks for one, and destroys it
 * after a destructor or when its client goes. A request that no listener handles is ignored.
 *
 * <p>Since a client may destroy an object or leave at any time, an event is left out if its resource is destroyed, if
 * an object that it must name is, or if the client's version lacks it. An object that such an event would have created
 * is returned destroyed. An argument that could never be sent throws, and nothing is sent.
 */
// No method may be added here: it could collide with a generated event.
public abstract class Resource {
    private final ObjectHandle handle;

    /**
     * Creates a resource. Only generated code calls this.
     *
     * @param handle the runtime's side of the object
     */
    protected Resource(Handle handle) {
        this.handle = (ObjectHandle) handle;
    }

    /** {@return the id on the wire, which is unsigned and unique among the client's live objects} */
    public final int id() {
        return handle.id();
    }

    /** {@return the version that the client bound, or that of the object that created this one} */
    public final int version() {
        return handle.version();
    }

    /** {@return the interface} */
    public final ResourceType<?> type() {
        return handle.type();
    }

    /** {@return the client that the object belongs to} */
    public final Client client() {
        return handle.client();
    }

    /**
     * Leads from a resource that a request names to the program's own object for it.
     *
     * @param type the class of the listener
     * @param <L> that class
     * @return the listener, or null if there is none of that class or the resource is destroyed
     */
    public final <L> @Nullable L listener(Class<L> type) {
        Object listener = handle.listener();
        return type.isInstance(listener) ? type.cast(listener) : null;
    }

    /** {@return whether either side has destroyed the object, or its client has gone} */
    public final boolean isDestroyed() {
        return handle.isDestroyed();
    }

    /**
     * Adds an action for when the object is destroyed, for whatever reason.
     *
     * @param action runs once, and at once if the object is destroyed already
     */
    public final void onDestroy(Runnable action) {
        handle.onDestroy(action);
    }

    /**
     * Destroys the object from the server's side, where a protocol says so in words and has no destructor for it.
     * Requests that the client has sent to it meanwhile are ignored, and one that names it as an argument reaches its
     * listener with the destroyed object. Destroying twice is harmless.
     */
    public final void destroy() {
        handle.destroy();
    }

    /**
     * Sends a protocol error and drops the client. A subclass whose interface names its errors has a typed form of this
     * method; this one is for a code that another interface defines.
     *
     * <p>No further request of the client is handled. Its resources are destroyed when the current listener or task has
     * returned. Only the first error counts.
     *
     * @param code the error's number
     * @param message what the client did wrong, for its log; a long one is cut
     */
    public final void postError(int code, String message) {
        handle.postError(code, message);
    }

    /** {@return the interface and the id, as in {@code wl_surface#3}} */
    @Override
    public final String toString() {
        return handle.toString();
    }
}
