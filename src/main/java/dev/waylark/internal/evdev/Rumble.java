package dev.waylark.internal.evdev;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.raw.evdev.LibEvdev;
import dev.waylark.raw.evdev.ff_effect;
import dev.waylark.raw.evdev.ff_replay;
import dev.waylark.raw.evdev.ff_rumble_effect;
import dev.waylark.raw.evdev.input_event;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * A device's one force-feedback effect, which libevdev leaves to its users. Failures pass in silence: a device that has
 * gone says so to its reader.
 */
final class Rumble {
    private static final short NO_EFFECT = -1;

    private final int fd;
    private short effect = NO_EFFECT;

    Rumble(int fd) {
        this.fd = fd;
    }

    void play(int magnitude, int millis) {
        // To the kernel, a length of 0 is for ever.
        boolean on = magnitude > 0 && millis > 0;
        try (Arena arena = Arena.ofConfined()) {
            if (on) {
                upload(ff_effect.allocate(arena), (short) magnitude, (short) millis);
            }
            if (effect != NO_EFFECT) {
                MemorySegment order = input_event.allocate(arena);
                input_event.type(order, (short) LibEvdev.EV_FF());
                input_event.code(order, effect);
                input_event.value(order, on ? 1 : 0);
                call(LibC.write$address(), fd, order.address(), order.byteSize());
            }
        }
    }

    /** A device has room for few effects, so each takes the place of the last. */
    private void upload(MemorySegment struct, short magnitude, short millis) {
        ff_effect.type(struct, (short) LibEvdev.FF_RUMBLE());
        ff_effect.id(struct, effect);
        ff_replay.length(ff_effect.replay(struct), millis);
        MemorySegment motors = ff_effect.u.rumble(ff_effect.u(struct));
        ff_rumble_effect.strong_magnitude(motors, magnitude);
        ff_rumble_effect.weak_magnitude(motors, magnitude);
        boolean taken = (int) call(LibC.ioctl.address(), fd, LibEvdev.EVIOCSFF(), struct.address()) >= 0;
        effect = taken ? ff_effect.id(struct) : effect;
    }
}
