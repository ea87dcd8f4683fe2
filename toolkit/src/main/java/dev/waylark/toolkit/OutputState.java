package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlOutput;
import java.util.ArrayList;
import java.util.List;

/** What a compositor has said of an output. */
final class OutputState {
    String name = "";
    String description = "";
    String make = "";
    String model = "";
    int x;
    int y;
    int logicalWidth;
    int logicalHeight;
    int physicalWidth;
    int physicalHeight;
    int scale = 1;
    WlOutput.Transform transform = WlOutput.Transform.NORMAL;
    WlOutput.Subpixel subpixel = WlOutput.Subpixel.UNKNOWN;
    Output.Mode mode = new Output.Mode(0, 0, 0);
    final List<Output.Mode> modes = new ArrayList<>();

    OutputState copy() {
        OutputState copy = new OutputState();
        copy.name = name;
        copy.description = description;
        copy.make = make;
        copy.model = model;
        copy.x = x;
        copy.y = y;
        copy.logicalWidth = logicalWidth;
        copy.logicalHeight = logicalHeight;
        copy.physicalWidth = physicalWidth;
        copy.physicalHeight = physicalHeight;
        copy.scale = scale;
        copy.transform = transform;
        copy.subpixel = subpixel;
        copy.mode = mode;
        copy.modes.addAll(modes);
        return copy;
    }

    int pixelsAcross() {
        return isSideways() ? mode.height() : mode.width();
    }

    int pixelsDown() {
        return isSideways() ? mode.width() : mode.height();
    }

    private boolean isSideways() {
        return (transform.value() & 1) != 0;
    }
}
