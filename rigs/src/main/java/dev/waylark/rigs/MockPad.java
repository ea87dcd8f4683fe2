package dev.waylark.rigs;

import static dev.waylark.rigs.Umockdev.call;
import static dev.waylark.rigs.Umockdev.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** An event node under {@link Umockdev}, which answers as the kernel's evdev does. Its events come through a pipe. */
public final class MockPad {
    private static final int EV_SYN = 0;
    private static final int EV_KEY = 1;
    private static final int EV_ABS = 3;
    private static final int EV_FF = 0x15;
    private static final int FF_RUMBLE = 0x50;
    private static final int ENODEV = 19;
    private static final int EINVAL = 22;
    private static final int EVENT_BYTES = 24;
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    private final Umockdev machine;
    private final PadModel model;
    private final String node;
    private final String sysPath;
    private final Path pipe;
    private final RandomAccessFile writer;
    private final ByteBuffer unsent = ByteBuffer.allocate(4096).order(ByteOrder.nativeOrder());
    private final BitSet held = new BitSet();
    private final int[] values = new int[64];
    private final List<String> motor = new CopyOnWriteArrayList<>();
    private int effects;
    private String effect = "";
    private volatile boolean monotonic;
    private volatile boolean gone;

    MockPad(Umockdev machine, PadModel model, String... labels) {
        this.machine = machine;
        this.model = model;
        int number = NUMBERS.getAndIncrement();
        node = "/dev/input/event" + number;
        sysPath = "/devices/virtual/input/input%d/event%d".formatted(number, number);
        pipe = Path.of(machine.root + node);
        model.axes().forEach(axis -> values[axis[0]] = axis[1]);
        try {
            Files.createDirectories(Path.of(machine.root + "/dev/input"));
            call("mkfifo", text(pipe.toString()), 0b110_000_000);
            writer = new RandomAccessFile(pipe.toFile(), "rw");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long handler = call("umockdev_ioctl_base_new");
        Umockdev.connect(handler, "handle-ioctl", this::ioctl);
        Umockdev.connect(handler, "handle-read", client -> gone && complete(client, -ENODEV));
        Umockdev.connect(handler, "handle-write", this::written);
        call("umockdev_testbed_attach_ioctl", machine.testbed, text(node), handler);
        StringBuilder record = new StringBuilder("P: %s\nE: SUBSYSTEM=input\nE: DEVNAME=%s\n".formatted(sysPath, node));
        Arrays.stream(labels)
                .forEach(label -> record.append("E: ").append(label).append("=1\n"));
        // This also sends udev's news of it.
        call("umockdev_testbed_add_from_string", machine.testbed, text(record.toString()));
    }

    /** {@return this} The key goes out with the next {@link #report}. */
    public synchronized MockPad key(int code, boolean down) {
        held.set(code, down);
        return queue(EV_KEY, code, down ? 1 : 0);
    }

    /** {@return this} The value goes out with the next {@link #report}. */
    public synchronized MockPad axis(int code, int value) {
        values[code] = value;
        return queue(EV_ABS, code, value);
    }

    /** Ends a frame, and sends it. */
    public void report() {
        queue(EV_SYN, 0, 0).send();
    }

    /** Sends half a frame. */
    public synchronized void send() {
        try {
            writer.write(unsent.array(), 0, unsent.position());
            unsent.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loses what has not been sent, and says so, as the kernel does when a reader's buffer is full. */
    public synchronized void overflow() {
        unsent.clear();
        queue(EV_SYN, 3, 0).report();
    }

    /** Sets the node's mode, such as {@code r--------}, and has udev report a change. */
    public void permit(String mode) {
        try {
            Files.setPosixFilePermissions(pipe, PosixFilePermissions.fromString(mode));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        tell("change");
    }

    /** Fails every call from now on, and wakes the reader, while udev has yet to say anything. */
    public void fail() {
        gone = true;
        report();
    }

    /** Takes the device away, with udev's news alone. */
    public void unplug() {
        tell("remove");
        call("umockdev_testbed_remove_device", machine.testbed, text("/sys" + sysPath));
        try {
            writer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@return what the motors were told: {@code stop}, or the strong and the weak magnitude and the milliseconds} */
    public List<String> motor() {
        return motor;
    }

    private void tell(String action) {
        call("umockdev_testbed_uevent", machine.testbed, text("/sys" + sysPath), text(action));
    }

    private synchronized MockPad queue(int type, int code, int value) {
        long micros = monotonic ? System.nanoTime() / 1000 : System.currentTimeMillis() * 1000;
        unsent.putLong(micros / 1_000_000).putLong(micros % 1_000_000);
        unsent.putShort((short) type).putShort((short) code).putInt(value);
        return this;
    }

    private synchronized boolean written(long client) {
        ByteBuffer event = buffer(call("umockdev_ioctl_client_get_arg", client));
        if (event.limit() != EVENT_BYTES || event.getShort(16) != EV_FF || event.getShort(18) != effects - 1) {
            return complete(client, -EINVAL);
        }
        motor.add(event.getInt(20) == 0 ? "stop" : effect);
        return complete(client, EVENT_BYTES);
    }

    private synchronized boolean ioctl(long client) {
        long request = call("umockdev_ioctl_client_get_request", client);
        int size = (int) (request >> 16) & 0x3fff;
        if (gone || size == 0 || (request >> 8 & 0xff) != 'E') {
            return complete(client, gone ? -ENODEV : -EINVAL);
        }
        long data = call("umockdev_ioctl_data_resolve", call("umockdev_ioctl_client_get_arg", client), 0, size);
        ByteBuffer argument = buffer(data);
        int result = answer((int) request & 0xff, argument);
        try (Arena arena = Arena.ofConfined()) {
            long bytes = arena.allocate(size)
                    .copyFrom(MemorySegment.ofBuffer(argument.rewind()))
                    .address();
            call("umockdev_ioctl_data_update", data, 0, bytes, size);
        }
        return complete(client, result);
    }

    /** The numbers are those of the EVIOC calls in linux/input.h. */
    private int answer(int number, ByteBuffer argument) {
        switch (number) {
            case 0x01 -> argument.putInt(0x010001);
            case 0x02 ->
                List.of(model.bus(), model.vendor(), model.product(), model.version())
                        .forEach(id -> argument.putShort(id.shortValue()));
            case 0x06 -> fill(argument, model.name().getBytes(UTF_8));
            case 0x18 -> fill(argument, held.toByteArray());
            case 0x20 -> fill(argument, bits(List.of(EV_SYN, EV_KEY, EV_ABS, EV_FF)));
            case 0x20 + EV_KEY -> fill(argument, bits(model.keys()));
            case 0x20 + EV_ABS ->
                fill(argument, bits(model.axes().stream().map(axis -> axis[0]).toList()));
            case 0x20 + EV_FF -> fill(argument, bits(List.of(FF_RUMBLE)));
            case 0x80 -> {
                return upload(argument);
            }
            case 0xa0 -> monotonic = argument.getInt() == 1;
            default -> {
                fill(argument, new byte[0]);
                model.axes().stream()
                        .filter(axis -> axis[0] == number - 0x40)
                        .forEach(axis ->
                                argument.asIntBuffer().put(values[axis[0]]).put(axis, 2, 4));
            }
        }
        return 0;
    }

    /** There is room for one effect, so a driver that leaks them soon falls silent. */
    private int upload(ByteBuffer struct) {
        int id = struct.getShort(2);
        if (struct.limit() != 48 || struct.getShort(0) != FF_RUMBLE || id != effects - 1) {
            return -EINVAL;
        }
        effects = 1;
        struct.putShort(2, (short) 0);
        effect = "%d %d %d".formatted((int) struct.getChar(16), (int) struct.getChar(18), (int) struct.getChar(10));
        return 0;
    }

    private static void fill(ByteBuffer argument, byte[] bytes) {
        argument.put(0, Arrays.copyOf(bytes, argument.limit()));
    }

    private static byte[] bits(List<Integer> codes) {
        BitSet bits = new BitSet();
        codes.forEach(bits::set);
        return bits.toByteArray();
    }

    private static ByteBuffer buffer(long data) {
        return ByteBuffer.wrap(Umockdev.bytesOf(data).toArray(ValueLayout.JAVA_BYTE))
                .order(ByteOrder.nativeOrder());
    }

    /** A negative result is an error's number. */
    private static boolean complete(long client, int result) {
        call("umockdev_ioctl_client_complete", client, Math.max(result, -1), Math.max(-result, 0));
        return true;
    }
}
