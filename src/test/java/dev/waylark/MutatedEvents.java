package dev.waylark;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.wire.Descriptor;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;

/** One connection that is sent a valid stream of events with a few bytes changed, and then hung up on. */
final class MutatedEvents extends Rig {
    private static final int EVENTS = 100;
    private static final int[] TELLING_WORDS = {0, 1, 2, 5, 7, 8 << 16, -1, 0xff000000, Integer.MAX_VALUE, 4097};

    private final ByteArrayOutputStream stream = new ByteArrayOutputStream();
    private int fds;

    /** Returns how many events were sent. */
    static int run(SplittableRandom random, int mutations) {
        try (var rig = new MutatedEvents();
                Descriptor file = Descriptor.memory(new byte[1])) {
            rig.compose(random, file);
            int[] descriptors = new int[rig.fds];
            Arrays.fill(descriptors, file.number());
            byte[] bytes = mutate(rig.stream.toByteArray(), random, mutations);
            if (random.nextBoolean()) {
                rig.display.setTrace(_ -> {});
            }

            assertThatExceptionOfType(WaylandException.class).isThrownBy(() -> rig.feed(bytes, descriptors, random));
            // What the client made of the nonsense is nonsense to the compositor in turn.
            rig.compositor.takeViolations();
            return EVENTS;
        }
    }

    /** In pieces, because libwayland hands over no event of a read that held a bad one. */
    private void feed(byte[] bytes, int[] descriptors, SplittableRandom random) {
        for (int start = 0, end; start < bytes.length; start = end) {
            end = Math.min(bytes.length, start + random.nextInt(1, 400));
            client.sendRaw(Arrays.copyOfRange(bytes, start, end), start == 0 ? descriptors : new int[0]);
            display.poll();
        }
        client.hangUp();
        display.dispatch();
    }

    private void compose(SplittableRandom random, Descriptor file) {
        WlPointer pointer = seat.getPointer();
        WlDataDevice device = dataDevice(3);
        Probe probe = probe();
        WlSurface surface = surface();
        pointer.onEvent(Object::toString);
        probe.onEvent(Object::toString);
        device.onEvent(Object::toString);
        Resource pointerPeer = peer(pointer);
        Resource devicePeer = peer(device);
        Resource probePeer = peer(probe);
        Resource surfacePeer = peer(surface);
        Resource registry = client.objects("wl_registry").getFirst();
        int offers = 0;
        for (int i = 0; i < EVENTS; i++) {
            int kind = random.nextInt(8);
            stream.writeBytes(
                    switch (kind) {
                        case 0 -> pointerPeer.encode("enter", i, surfacePeer, 1.5, 2.5);
                        case 1 -> pointerPeer.encode("button", i, i, 272, 1);
                        case 2 -> probePeer.encode("echoed", i, i, 0.5, "text " + i, new byte[i % 9], surfacePeer);
                        case 3 -> devicePeer.encode("data_offer", 0xff000000 + offers++);
                        case 4 ->
                            devicePeer.encode("selection", offers == 0 ? null : (Object) (0xff000000 + offers - 1));
                        case 5 -> registry.encode("global", 100 + i, "wl_output", 4);
                        case 6 -> registry.encode("global_remove", 100 + random.nextInt(EVENTS));
                        default ->
                            fds < 20 && ++fds > 0 ? probePeer.encode("passed", file) : pointerPeer.encode("frame");
                    });
        }
    }

    private static byte[] mutate(byte[] valid, SplittableRandom random, int mutations) {
        byte[] bytes = valid;
        for (int i = 0; i < mutations && bytes.length >= 16; i++) {
            ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
            int word = 4 * random.nextInt(bytes.length / 4);
            switch (random.nextInt(8)) {
                case 0, 1, 2 -> bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
                case 3, 4 -> words.putInt(word, TELLING_WORDS[random.nextInt(TELLING_WORDS.length)]);
                case 5 -> words.putInt(word, random.nextInt());
                case 6 -> words.putInt(word, words.getInt(4 * random.nextInt(bytes.length / 4)));
                default -> bytes = Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length));
            }
        }
        return bytes;
    }
}
