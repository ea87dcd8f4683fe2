package dev.waylark.benchmarks.duel;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.protocol.wayland.WlBuffer;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.SharedMemory;

/** The objects that each of Waylark's contestants starts with, as in peer.c. */
abstract class Scene implements Contestant {
    final Display display;
    final WlSeat seat;
    final WlPointer pointer;
    final WlCompositor compositor;
    final WlSurface surface;
    final WlShm shm;
    final WlBuffer buffer;
    final Fd memory;

    private final SharedMemory file = SharedMemory.create(4096);

    Scene(Display display) {
        this.display = display;
        seat = display.bind(WlSeat.INTERFACE, 5);
        pointer = seat.getPointer();
        compositor = display.bind(WlCompositor.INTERFACE, 4);
        surface = compositor.createSurface();
        shm = display.bind(WlShm.INTERFACE, 1);
        memory = file.fd();
        buffer = shm.createPool(memory, 4096).createBuffer(0, 16, 16, 64, WlShm.Format.XRGB8888);
    }

    @Override
    public void close() {
        display.close();
        file.close();
    }
}
