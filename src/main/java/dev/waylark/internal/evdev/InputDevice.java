package dev.waylark.internal.evdev;

import static dev.waylark.internal.sys.WordCall.call;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import dev.waylark.internal.clock.SystemClocks;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.evdev.LibEvdev;
import dev.waylark.raw.evdev.input_absinfo;
import dev.waylark.raw.evdev.input_event;
import dev.waylark.raw.evdev.timeval;
import dev.waylark.raw.libc.LibC;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;

/** One open {@code /dev/input/event} node. Reading it neither waits nor allocates. */
public final class InputDevice implements AutoCloseable {
    private static final MemorySegment NEXT_EVENT = WordCall.function(LibEvdev.libevdev_next_event$address());

    private final MemorySegment event = input_event.allocate(Arena.ofAuto());
    private final int fd;
    private final Rumble rumble;
    private final DeviceInfo info;
    private long evdev;
    private boolean catchingUp;

    /** What {@link #next()} found. */
    public enum Found {
        KEY,
        AXIS,
        /** The keys and axes since the last of these changed together. */
        FRAME,
        /** An event that means nothing to a gamepad. */
        OTHER,
        /** All has been read for now. */
        NOTHING,
        /** The device was unplugged, taken away or closed. */
        END
    }

    private InputDevice(int fd, long evdev, boolean writable) {
        this.fd = fd;
        this.evdev = evdev;
        rumble = new Rumble(fd);
        call(LibEvdev.libevdev_set_clock_id$address(), evdev, SystemClocks.MONOTONIC);
        info = describe(writable);
    }

    /** Only reading is a must: without leave to write, a device has no motor. */
    static InputDevice open(String path) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            long name = Memory.allocateString(arena, path);
            int flags = LibC.O_NONBLOCK() | LibC.O_CLOEXEC();
            int writable = ErrnoCall.intCall(LibC.open.address(), name, flags | LibC.O_RDWR());
            int fd = writable >= 0 ? writable : ErrnoCall.intCall(LibC.open.address(), name, flags | LibC.O_RDONLY());
            if (fd < 0) {
                throw failure(path, -fd);
            }
            long made = Memory.allocate(arena, Memory.WORD);
            int result = (int) call(LibEvdev.libevdev_new_from_fd$address(), fd, made);
            if (result < 0) {
                Descriptors.close(fd);
                throw failure(path, -result);
            }
            return new InputDevice(fd, Memory.getLong(made), writable >= 0);
        }
    }

    public DeviceInfo info() {
        return info;
    }

    /**
     * Reads one event. Where the kernel has dropped some, libevdev makes up those that lead to the device's present
     * state, and a frame ends them.
     */
    public synchronized Found next() {
        if (evdev == 0) {
            return Found.END;
        }
        int flag = catchingUp ? LibEvdev.LIBEVDEV_READ_FLAG_SYNC() : LibEvdev.LIBEVDEV_READ_FLAG_NORMAL();
        int status = (int) call(NEXT_EVENT, evdev, flag, event.address());
        if (status == -LibC.EAGAIN()) {
            Found found = catchingUp ? Found.FRAME : Found.NOTHING;
            catchingUp = false;
            return found;
        } else if (status < 0) {
            return status == -LibC.EINTR() ? Found.OTHER : Found.END;
        }
        catchingUp = status == LibEvdev.LIBEVDEV_READ_STATUS_SYNC();
        int type = event.get(JAVA_SHORT, input_event.type$offset());
        if (type == LibEvdev.EV_SYN()) {
            return code() == LibEvdev.SYN_REPORT() && !catchingUp ? Found.FRAME : Found.OTHER;
        }
        return type == LibEvdev.EV_KEY() ? Found.KEY : type == LibEvdev.EV_ABS() ? Found.AXIS : Found.OTHER;
    }

    /** The key or axis of the last event. */
    public int code() {
        return Short.toUnsignedInt(event.get(JAVA_SHORT, input_event.code$offset()));
    }

    /** Where the last event's axis stands, or 0 if its key came up. */
    public int value() {
        return event.get(JAVA_INT, input_event.value$offset());
    }

    /** The last event's time on the monotonic clock. */
    public long nanos() {
        return event.get(JAVA_LONG, input_event.time$offset() + timeval.tv_sec$offset()) * 1_000_000_000
                + event.get(JAVA_LONG, input_event.time$offset() + timeval.tv_usec$offset()) * 1_000;
    }

    /**
     * Runs both motors in place of what they did, or stops them.
     *
     * @param magnitude from 0 to 65535
     * @param millis from 0 to 32767
     */
    public synchronized void rumble(int magnitude, int millis) {
        if (evdev != 0 && info.rumbles()) {
            rumble.play(Math.clamp(magnitude, 0, 0xffff), Math.clamp(millis, 0, Short.MAX_VALUE));
        }
    }

    /** The kernel stops the motors. */
    @Override
    public synchronized void close() {
        if (evdev != 0) {
            call(LibEvdev.libevdev_free$address(), evdev);
            evdev = 0;
            Descriptors.close(fd);
        }
    }

    int fd() {
        return fd;
    }

    private DeviceInfo describe(boolean writable) {
        List<Integer> keys = new ArrayList<>();
        List<Integer> held = new ArrayList<>();
        MemorySegment has = LibEvdev.libevdev_has_event_code$address();
        for (int code = 0; code < LibEvdev.KEY_CNT(); code++) {
            if ((int) call(has, evdev, LibEvdev.EV_KEY(), code) != 0) {
                keys.add(code);
                if ((int) call(LibEvdev.libevdev_get_event_value$address(), evdev, LibEvdev.EV_KEY(), code) != 0) {
                    held.add(code);
                }
            }
        }
        return new DeviceInfo(
                Memory.getString(call(LibEvdev.libevdev_get_name$address(), evdev)),
                (int) call(LibEvdev.libevdev_get_id_bustype$address(), evdev),
                (int) call(LibEvdev.libevdev_get_id_vendor$address(), evdev),
                (int) call(LibEvdev.libevdev_get_id_product$address(), evdev),
                (int) call(LibEvdev.libevdev_get_id_version$address(), evdev),
                List.copyOf(keys),
                List.copyOf(held),
                describeAxes(),
                writable && (int) call(has, evdev, LibEvdev.EV_FF(), LibEvdev.FF_RUMBLE()) != 0);
    }

    private List<DeviceInfo.Axis> describeAxes() {
        List<DeviceInfo.Axis> axes = new ArrayList<>();
        for (int code = 0; code < LibEvdev.ABS_CNT(); code++) {
            long axis = call(LibEvdev.libevdev_get_abs_info$address(), evdev, code);
            if (axis != 0) {
                axes.add(new DeviceInfo.Axis(
                        code,
                        Memory.getInt(axis + input_absinfo.value$offset()),
                        Memory.getInt(axis + input_absinfo.minimum$offset()),
                        Memory.getInt(axis + input_absinfo.maximum$offset()),
                        Memory.getInt(axis + input_absinfo.flat$offset()),
                        Memory.getInt(axis + input_absinfo.fuzz$offset()),
                        Memory.getInt(axis + input_absinfo.resolution$offset())));
            }
        }
        return List.copyOf(axes);
    }

    private static IOException failure(String path, int errno) {
        return errno == LibC.EACCES() || errno == LibC.EPERM()
                ? new AccessDeniedException(path)
                : new IOException(path + ": " + ErrnoCall.describe(errno));
    }
}
