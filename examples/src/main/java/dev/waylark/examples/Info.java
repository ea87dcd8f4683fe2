package dev.waylark.examples;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlShm;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints the compositor's globals, outputs, seats and shm formats, using the core protocol alone. */
@SuppressWarnings("AvoidCommonTypeNames") // Named after the launcher's command.
public final class Info {
    private Info() {}

    public static void main(String[] args) {
        try (var display = Display.connect()) {
            System.out.print(describe(display));
        }
    }

    static String describe(Display display) {
        var outputs = new ArrayList<Output>();
        var seats = new ArrayList<Seat>();
        var formats = new ArrayList<WlShm.Format>();
        for (Global global : display.globals()) {
            if (global.is(WlOutput.INTERFACE)) {
                outputs.add(new Output(global));
                display.bind(global, WlOutput.INTERFACE, 4).setListener(outputs.getLast());
            } else if (global.is(WlSeat.INTERFACE)) {
                seats.add(new Seat(global));
                display.bind(global, WlSeat.INTERFACE, 2).setListener(seats.getLast());
            } else if (global.is(WlShm.INTERFACE)) {
                display.bind(global, WlShm.INTERFACE, 1).setListener(new WlShm.Listener() {
                    @Override
                    public void format(WlShm.Format format) {
                        formats.add(format);
                    }
                });
            }
        }
        // Each object describes itself as soon as it is bound.
        display.roundtrip();
        return section("Globals", display.globals())
                + section("Outputs", outputs)
                + section("Seats", seats)
                + section("Shm formats", formats);
    }

    private static String section(String title, List<?> items) {
        var text = new StringBuilder(title + "\n");
        items.forEach(item -> text.append(item.toString().indent(2)));
        return items.isEmpty() ? text + "  none\n" : text.toString();
    }

    private static final class Output implements WlOutput.Listener {
        private final List<String> modes = new ArrayList<>();
        private String name;
        private String product = "";
        private String geometry = "";
        private int scale = 1;

        Output(Global global) {
            name = "output " + global.name();
        }

        @Override
        public void name(String name) {
            this.name = name;
        }

        @Override
        public void geometry(
                int x,
                int y,
                int physicalWidth,
                int physicalHeight,
                WlOutput.Subpixel subpixel,
                String make,
                String model,
                WlOutput.Transform transform) {
            product = make + " " + model;
            geometry =
                    "at " + x + "," + y + ", " + physicalWidth + "x" + physicalHeight + " mm, transform " + transform;
        }

        @Override
        public void mode(WlOutput.Mode flags, int width, int height, int refresh) {
            modes.add(String.format(Locale.ROOT, "\n  %dx%d at %.3f Hz, %s", width, height, refresh / 1000.0, flags));
        }

        @Override
        public void scale(int factor) {
            scale = factor;
        }

        @Override
        public String toString() {
            return name + ": " + product + "\n  " + geometry + ", scale " + scale + String.join("", modes);
        }
    }

    private static final class Seat implements WlSeat.Listener {
        private String name;
        private String devices = "";

        Seat(Global global) {
            name = "seat " + global.name();
        }

        @Override
        public void name(String name) {
            this.name = name;
        }

        @Override
        public void capabilities(WlSeat.Capability capabilities) {
            devices = capabilities.value() == 0 ? "no devices" : capabilities.toString();
        }

        @Override
        public String toString() {
            return name + ": " + devices;
        }
    }
}
