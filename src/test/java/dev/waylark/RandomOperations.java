package dev.waylark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * One connection's life under threads that create, request, close and dispatch at random on shared objects, until one of
 * them closes the display or the compositor hangs up. The compositor checks that every request is legal.
 */
final class RandomOperations extends Rig {
    private static final int STEPS = 250;

    private final AtomicReferenceArray<WaylandProxy> objects = new AtomicReferenceArray<>(12);
    private final AtomicReferenceArray<EventQueue> queues = new AtomicReferenceArray<>(3);
    private final List<Throwable> surprises = log();
    private final AtomicInteger made = new AtomicInteger();
    private final AtomicInteger closeActionsOwed = new AtomicInteger();
    private final WlDataDeviceManager devices = display.bind(WlDataDeviceManager.INTERFACE, 3);
    private volatile boolean hungUp;

    private RandomOperations() {
        compositor.on("wl_surface.frame", request -> request.created().send("done", 0));
        compositor.on("wl_pointer.set_cursor", request -> move(request.target(), 1, 2, 3));
        compositor.on("test_probe.pass", request -> request.target().send("passed", request.getFd("first")));
        compositor.on("wl_data_device.set_selection", request -> {
            Resource offer = request.target().create("data_offer");
            offer.send("offer", "text/plain");
            request.target().send("selection", offer);
        });
        for (int i = 0; i < queues.length(); i++) {
            queues.set(i, i == 0 ? display.defaultQueue() : display.createQueue("queue " + i));
        }
    }

    /** Returns how many operations were made on the open display. */
    static int run(SplittableRandom random, int threads) {
        try (var rig = new RandomOperations()) {
            List<Worker> workers = new ArrayList<>();
            for (int i = 0; i < threads; i++) {
                SplittableRandom own = random.split();
                boolean ends = i == 0;
                workers.add(Worker.start(random.nextInt(4) == 0, () -> rig.work(own, ends)));
            }
            workers.forEach(Worker::join);
            rig.display.close();
            Eventually.passes(() -> assertThat(rig.display.statistics().liveObjects())
                    .as("objects")
                    .isZero());
            assertThat(rig.closeActionsOwed)
                    .as("close actions that did not run once")
                    .hasValue(0);
            assertThat(rig.surprises).isEmpty();
            return rig.made.get();
        }
    }

    private void work(SplittableRandom random, boolean ends) {
        for (int step = 0; step < STEPS && !display.isClosed() && !hungUp; step++) {
            made.incrementAndGet();
            int choice = random.nextInt();
            tolerantly(() -> step(choice));
        }
        if (ends && random.nextBoolean()) {
            hungUp = true;
            client.hangUp();
        } else if (ends) {
            display.close();
        }
    }

    private void tolerantly(Runnable action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            tolerate(thrown);
        }
    }

    /** Another thread may have closed anything, or put a queue in the background. Nothing else may go wrong. */
    private void tolerate(Throwable thrown) {
        boolean refused = thrown instanceof IllegalStateException
                && String.valueOf(thrown.getMessage()).matches(".*(closed|in the background).*");
        if (!refused && !(thrown instanceof ConnectionException && hungUp)) {
            surprises.add(thrown);
        }
    }

    private void step(int choice) {
        var random = new SplittableRandom(choice);
        int slot = random.nextInt(objects.length());
        int queueSlot = random.nextInt(queues.length());
        EventQueue queue = queues.get(queueSlot);
        switch (random.nextInt(24)) {
            case 0, 1, 2, 3 -> keep(slot, create(random, queue));
            case 4, 5, 6, 7, 8, 9, 10, 11 -> request(objects.get(slot), queue, random.nextInt());
            case 12, 13 -> keep(slot, null);
            case 14, 15 -> queue.poll();
            case 16 -> queue.dispatch(Duration.ofNanos(100_000));
            case 17, 18 -> queue.roundtrip();
            case 19 -> queue.execute(() -> tolerantly(() -> keep(slot, null)));
            case 20 -> queue.flush();
            case 21 -> queue.prepareRead().close();
            case 22 -> {
                BackgroundTask task =
                        random.nextBoolean() ? display.readInBackground() : queue.dispatchInBackground(this::tolerate);
                try (task) {
                    queue.roundtrip();
                }
            }
            default -> {
                if (queueSlot > 0) {
                    queues.getAndSet(queueSlot, display.createQueue("replacement"))
                            .close();
                }
            }
        }
    }

    private WaylandProxy create(SplittableRandom random, EventQueue queue) {
        int victim = random.nextInt(objects.length());
        switch (random.nextInt(4)) {
            case 0:
                return queue.wrap(surfaces).createSurface();
            case 1:
                return queue.bind(Probe.INTERFACE, 12);
            case 2:
                WlPointer pointer = queue.wrap(seat).getPointer();
                pointer.setListener(motions(_ -> tolerantly(() -> keep(victim, null))));
                return pointer;
            default:
                WlDataDevice device = queue.wrap(devices).getDataDevice(seat);
                device.setListener(new WlDataDevice.Listener() {
                    @Override
                    public void dataOffer(WlDataOffer offer) {
                        tolerantly(() -> keep(victim, offer));
                    }
                });
                return device;
        }
    }

    private void request(WaylandProxy object, EventQueue queue, int choice) {
        WlSurface other =
                objects.get(Math.floorMod(choice, objects.length())) instanceof WlSurface known ? known : null;
        switch (object) {
            case WlSurface surface -> queue.wrap(surface).frame().onEvent(_ -> tolerantly(surface::commit));
            case WlPointer pointer -> pointer.setCursor(0, other, 0, 0);
            case WlDataDevice device -> device.setSelection(null, 0);
            case WlDataOffer offer -> offer.accept(0, null);
            case Probe probe -> {
                try (Fd.Pipe pipe = Fd.pipe()) {
                    probe.pass(pipe.readEnd(), pipe.writeEnd());
                }
            }
            case null, default -> queue.wakeup();
        }
    }

    /** Puts an object in a slot, and closes the one that was there. */
    private void keep(int slot, WaylandProxy object) {
        if (object != null) {
            object.onClose(closeActionsOwed::decrementAndGet);
            closeActionsOwed.incrementAndGet();
        }
        WaylandProxy old = objects.getAndSet(slot, object);
        if (old != null) {
            old.close();
        }
    }
}
