package app;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;

public class Main {
    static boolean running = true;

    public static void main(String[] args) {
        try (var display = Display.connect()) {
            display.globals().forEach(System.out::println);
            WlSeat seat = display.bind(WlSeat.INTERFACE, 7);
            seat.onEvent(System.out::println);
            WlPointer pointer = seat.getPointer();
            pointer.setListener(new WlPointer.Listener() {
                @Override public void motion(int time, double x, double y) { /* allocates nothing */ }
            });
            while (running) {
                display.poll();
                renderFrame();
            }
        }
    }

    /** Runs until there is a line of input. */
    static void renderFrame() {
        try {
            Thread.sleep(5);
            running = System.in.available() == 0;
        } catch (InterruptedException | java.io.IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
