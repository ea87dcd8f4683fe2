package dev.waylark.internal.evdev;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.internal.evdev.InputDevices.Node;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.udev.LibUdev;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** udev's list of the event nodes that may be gamepads, and its news of them. libudev answers a null with an error. */
final class Udev {
    private static final MemorySegment RECEIVE = WordCall.function(LibUdev.udev_monitor_receive_device$address());
    private static final long INPUT = Memory.allocateString(Arena.global(), "input");
    private static final long UDEV = Memory.allocateString(Arena.global(), "udev");
    private static final long ID_INPUT = Memory.allocateString(Arena.global(), "ID_INPUT");
    private static final long ID_JOYSTICK = Memory.allocateString(Arena.global(), "ID_INPUT_JOYSTICK");

    private final long udev = call(LibUdev.udev_new$address(), 0);

    /** It hears udev and not the kernel, so a node has its permissions by the time that we hear of it. */
    private final long monitor = call(LibUdev.udev_monitor_new_from_netlink$address(), udev, UDEV);

    /** Starts the news, and gives the descriptor that it comes on, or a negative number where there is none. */
    int listen() {
        if (monitor == 0) {
            return -1;
        }
        call(LibUdev.udev_monitor_filter_add_match_subsystem_devtype$address(), monitor, INPUT, 0);
        call(LibUdev.udev_monitor_enable_receiving$address(), monitor);
        return (int) call(LibUdev.udev_monitor_get_fd$address(), monitor);
    }

    List<Node> scan() {
        List<Node> nodes = new ArrayList<>();
        long search = call(LibUdev.udev_enumerate_new$address(), udev);
        if (search == 0) {
            return nodes;
        }
        call(LibUdev.udev_enumerate_add_match_subsystem$address(), search, INPUT);
        call(LibUdev.udev_enumerate_scan_devices$address(), search);
        for (long entry = call(LibUdev.udev_enumerate_get_list_entry$address(), search);
                entry != 0;
                entry = call(LibUdev.udev_list_entry_get_next$address(), entry)) {
            long sysPath = call(LibUdev.udev_list_entry_get_name$address(), entry);
            Node node = take(call(LibUdev.udev_device_new_from_syspath$address(), udev, sysPath));
            if (node != null) {
                nodes.add(node);
            }
        }
        call(LibUdev.udev_enumerate_unref$address(), search);
        // By number, so that event9 comes before event10.
        nodes.sort(Comparator.comparingInt((Node node) -> node.path().length()).thenComparing(Node::path));
        return nodes;
    }

    @Nullable
    Node next() {
        while (monitor != 0) {
            long device = call(RECEIVE, monitor);
            Node node = take(device);
            if (node != null || device == 0) {
                return node;
            }
        }
        return null;
    }

    void close() {
        call(LibUdev.udev_monitor_unref$address(), monitor);
        call(LibUdev.udev_unref$address(), udev);
    }

    /** Frees the device. In a sandbox udev's labels are out of reach, so any node without them may be a gamepad. */
    private static @Nullable Node take(long device) {
        if (device == 0) {
            return null;
        }
        String path = text(call(LibUdev.udev_device_get_devnode$address(), device));
        boolean removed =
                text(call(LibUdev.udev_device_get_action$address(), device)).equals("remove");
        boolean labelled = call(LibUdev.udev_device_get_property_value$address(), device, ID_INPUT) != 0;
        boolean joystick = text(call(LibUdev.udev_device_get_property_value$address(), device, ID_JOYSTICK))
                .equals("1");
        call(LibUdev.udev_device_unref$address(), device);
        return path.startsWith("/dev/input/event") && (joystick || !labelled)
                ? new Node(path, joystick, removed)
                : null;
    }

    private static String text(long address) {
        return address == 0 ? "" : Memory.getString(address);
    }
}
