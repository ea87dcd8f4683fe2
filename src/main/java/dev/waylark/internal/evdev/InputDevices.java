package dev.waylark.internal.evdev;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Libraries;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the nodes that may be gamepads, opens them, and says when there is something to read. */
public final class InputDevices implements AutoCloseable {
    private final Doorbell doorbell;
    private final Udev udev;
    private boolean closed;

    /**
     * A node that is there, has changed, or has gone.
     *
     * @param joystick whether udev says so; if not, udev says nothing and only opening it can tell
     */
    public record Node(String path, boolean joystick, boolean removed) {}

    /**
     * Starts listening.
     *
     * @param arrived runs on a thread of this object's whenever there is more news, or more input on a device that this
     *     opened; all of it must then be read, since it does not run again for what is left
     * @throws WaylandException if a library is missing
     */
    public InputDevices(Runnable arrived) {
        require("libudev.so.1", "libudev1", "systemd-libs");
        require("libevdev.so.2", "libevdev2", "libevdev");
        doorbell = new Doorbell(arrived);
        udev = new Udev();
        doorbell.watch(udev.listen());
    }

    /** The nodes that are there now. */
    public synchronized List<Node> scan() {
        return closed ? List.of() : udev.scan();
    }

    /** The next piece of news, or else null, which allocates nothing. */
    public synchronized @Nullable Node next() {
        return closed ? null : udev.next();
    }

    /**
     * Opens a device, which the caller closes.
     *
     * @throws java.nio.file.AccessDeniedException if this process may not read it
     */
    public synchronized InputDevice open(String path) throws IOException {
        if (closed) {
            throw new IOException(path + ": the search for devices is closed");
        }
        InputDevice device = InputDevice.open(path);
        if (!doorbell.watch(device.fd())) {
            device.close();
            throw new IOException(path + ": it cannot be watched for input");
        }
        return device;
    }

    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            udev.close();
        }
        doorbell.close();
    }

    private static void require(String soname, String debianPackage, String fedoraPackage) {
        if (Libraries.load(soname) == null) {
            throw new WaylandException(Libraries.missing(soname, debianPackage, fedoraPackage));
        }
    }
}
