package dev.waylark.internal.transport.libwayland;

import static dev.waylark.internal.sys.WordCall.call;
import static dev.waylark.internal.sys.WordCall.function;

import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.raw.WaylandClient;
import java.lang.foreign.MemorySegment;

/** The functions of libwayland-client that the runtime uses. A queue of 0 is the display's default queue. */
final class LibWayland {
    private static final MemorySegment CONNECT = function(WaylandClient.wl_display_connect$address());
    private static final MemorySegment CONNECT_TO_FD = function(WaylandClient.wl_display_connect_to_fd$address());
    private static final MemorySegment DISCONNECT = function(WaylandClient.wl_display_disconnect$address());
    private static final MemorySegment GET_FD = function(WaylandClient.wl_display_get_fd$address());
    private static final MemorySegment GET_ERROR = function(WaylandClient.wl_display_get_error$address());
    private static final MemorySegment FLUSH = function(WaylandClient.wl_display_flush$address());
    private static final MemorySegment PREPARE = function(WaylandClient.wl_display_prepare_read$address());
    private static final MemorySegment PREPARE_QUEUE = function(WaylandClient.wl_display_prepare_read_queue$address());
    private static final MemorySegment READ = function(WaylandClient.wl_display_read_events$address());
    private static final MemorySegment CANCEL = function(WaylandClient.wl_display_cancel_read$address());
    private static final MemorySegment DISPATCH = function(WaylandClient.wl_display_dispatch_pending$address());
    private static final MemorySegment DISPATCH_QUEUE =
            function(WaylandClient.wl_display_dispatch_queue_pending$address());
    private static final MemorySegment CREATE_QUEUE = function(WaylandClient.wl_display_create_queue$address());
    private static final MemorySegment DESTROY_QUEUE = function(WaylandClient.wl_event_queue_destroy$address());
    private static final MemorySegment MARSHAL = function(WaylandClient.wl_proxy_marshal_array_flags$address());
    private static final MemorySegment ADD_DISPATCHER = function(WaylandClient.wl_proxy_add_dispatcher$address());
    private static final MemorySegment GET_ID = function(WaylandClient.wl_proxy_get_id$address());
    private static final MemorySegment DESTROY = function(WaylandClient.wl_proxy_destroy$address());
    private static final MemorySegment SET_QUEUE = function(WaylandClient.wl_proxy_set_queue$address());
    private static final MemorySegment WRAP = function(WaylandClient.wl_proxy_create_wrapper$address());
    private static final MemorySegment UNWRAP = function(WaylandClient.wl_proxy_wrapper_destroy$address());

    private LibWayland() {}

    static long connect(long name) {
        return call(CONNECT, name);
    }

    static long connectToFd(int fd) {
        return call(CONNECT_TO_FD, fd);
    }

    static void disconnect(long display) {
        call(DISCONNECT, display);
    }

    static int fd(long display) {
        return (int) call(GET_FD, display);
    }

    static int error(long display) {
        return (int) call(GET_ERROR, display);
    }

    static boolean flush(long display) {
        return (int) call(FLUSH, display) >= 0;
    }

    /** The slower {@link #flush} that tells why: the bytes written, or the negated {@code errno}. */
    static int flushWithErrno(long display) {
        return ErrnoCall.intCall(FLUSH, display);
    }

    /** False if the queue has events. True must be followed by exactly one {@link #read} or {@link #cancelRead}. */
    static boolean prepareRead(long display, long queue) {
        return (int) (queue == 0 ? call(PREPARE, display) : call(PREPARE_QUEUE, display, queue)) == 0;
    }

    static boolean read(long display) {
        return (int) call(READ, display) >= 0;
    }

    static void cancelRead(long display) {
        call(CANCEL, display);
    }

    /** The number of events dispatched, or -1 once the display has an error. */
    static int dispatchPending(long display, long queue) {
        return (int) (queue == 0 ? call(DISPATCH, display) : call(DISPATCH_QUEUE, display, queue));
    }

    static long createQueue(long display) {
        return allocated(call(CREATE_QUEUE, display));
    }

    static void destroyQueue(long queue) {
        call(DESTROY_QUEUE, queue);
    }

    /** Returns the new proxy if {@code table} is not 0, or 0 if there are no ids left. */
    static long marshal(long proxy, int opcode, long table, int version, boolean destroy, long arguments) {
        int flags = destroy ? WaylandClient.WL_MARSHAL_FLAG_DESTROY() : 0;
        return call(MARSHAL, proxy, opcode, table, version, flags, arguments);
    }

    static void addDispatcher(long proxy, long dispatcher, long implementation) {
        call(ADD_DISPATCHER, proxy, dispatcher, implementation, 0, 0, 0);
    }

    static int id(long proxy) {
        return (int) call(GET_ID, proxy);
    }

    static void destroy(long proxy) {
        call(DESTROY, proxy);
    }

    static void setQueue(long proxy, long queue) {
        call(SET_QUEUE, proxy, queue);
    }

    /** A stand-in for {@code proxy} whose new objects are born on {@code queue}. */
    static long createWrapper(long proxy, long queue) {
        long wrapper = allocated(call(WRAP, proxy));
        setQueue(wrapper, queue);
        return wrapper;
    }

    static void destroyWrapper(long wrapper) {
        call(UNWRAP, wrapper);
    }

    private static long allocated(long pointer) {
        if (pointer == 0) {
            throw new OutOfMemoryError("libwayland-client is out of native memory");
        }
        return pointer;
    }
}
