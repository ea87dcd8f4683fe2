package dev.waylark.benchmarks.duel;

import dev.waylark.protocol.wayland.WlBuffer;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.wayland.WlTouch;
import org.jspecify.annotations.Nullable;

/** A batch of events, read from the socket and dispatched. Every argument is 1, and each handler adds one up. */
final class Events extends MockScene {
    static final int BATCH = 200;

    private static final int POINTER_LEAVE = 1;
    private static final int POINTER_MOTION = 2;

    private int heard;
    private long sum;

    private Events() {
        pointer.setListener(new WlPointer.Listener() {
            @Override
            public void motion(int time, double x, double y) {
                hear(time + (long) (x - y));
            }

            @Override
            public void leave(int serial, @Nullable WlSurface left) {
                hear(left == null ? 0 : 1);
            }
        });
    }

    static Events motion() {
        Events events = new Events();
        for (int i = 0; i < BATCH; i++) {
            events.mock.addEvent(events.pointer.id(), POINTER_MOTION, 3, 1);
        }
        return events;
    }

    static Events motionAsRecords() {
        Events events = motion();
        events.pointer.onEvent(event -> {
            if (event instanceof WlPointer.Event.Motion(int time, double x, double y)) {
                events.hear(time + (long) (x - y));
            }
        });
        return events;
    }

    /** Motion, and events that name one of ten surfaces, with so many alive. */
    static Events among(int surfaces) {
        Events events = new Events();
        int[] ids = new int[surfaces];
        for (int i = 0; i < surfaces; i++) {
            ids[i] = events.compositor.createSurface().id();
            events.settle();
        }
        for (int i = 0; i < BATCH / 2; i++) {
            events.mock.addEvent(events.pointer.id(), POINTER_MOTION, 3, 1);
            events.mock.addEvent(events.pointer.id(), POINTER_LEAVE, 2, ids[i % 10 * (surfaces / 10)]);
        }
        return events;
    }

    static Events mix() {
        Events events = new Events();
        events.listenToSevenMore();
        events.settle();
        return events;
    }

    @Override
    public long batch() {
        heard = 0;
        sum = 0;
        mock.sendBatch();
        long start = System.nanoTime();
        while (heard < BATCH) {
            display.dispatch();
        }
        long took = System.nanoTime() - start;
        Contestant.require(heard == BATCH && sum == BATCH, "every event arrived");
        return took;
    }

    private void hear(long value) {
        heard++;
        sum += value;
    }

    private void listenToSevenMore() {
        WlKeyboard keyboard = seat.getKeyboard();
        WlTouch touch = seat.getTouch();
        WlOutput output = display.bind(WlOutput.INTERFACE, 3);
        WlDataSource source = display.bind(WlDataDeviceManager.INTERFACE, 3).createDataSource();
        keyboard.setListener(new WlKeyboard.Listener() {
            @Override
            public void key(int serial, int time, int key, WlKeyboard.KeyState state) {
                hear(state.value());
            }
        });
        touch.setListener(new WlTouch.Listener() {
            @Override
            public void motion(int time, int id, double x, double y) {
                hear(time);
            }
        });
        output.setListener(new WlOutput.Listener() {
            @Override
            public void scale(int factor) {
                hear(factor);
            }
        });
        seat.setListener(new WlSeat.Listener() {
            @Override
            public void capabilities(WlSeat.Capability capabilities) {
                hear(capabilities.value());
            }
        });
        shm.setListener(new WlShm.Listener() {
            @Override
            public void format(WlShm.Format format) {
                hear(format.value());
            }
        });
        buffer.setListener(new WlBuffer.Listener() {
            @Override
            public void release() {
                hear(1);
            }
        });
        source.setListener(new WlDataSource.Listener() {
            @Override
            public void action(WlDataDeviceManager.DndAction action) {
                hear(action.value());
            }
        });
        for (int i = 0; i < BATCH / 8; i++) {
            mock.addEvent(pointer.id(), POINTER_MOTION, 3, 1);
            mock.addEvent(keyboard.id(), 3, 4, 1);
            mock.addEvent(touch.id(), 2, 4, 1);
            mock.addEvent(output.id(), 3, 1, 1);
            mock.addEvent(seat.id(), 0, 1, 1);
            mock.addEvent(shm.id(), 0, 1, 1);
            mock.addEvent(buffer.id(), 0, 0, 1);
            mock.addEvent(source.id(), 5, 1, 1);
        }
    }
}
