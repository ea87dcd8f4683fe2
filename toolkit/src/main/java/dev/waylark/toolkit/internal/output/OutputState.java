package dev.waylark.toolkit.internal.output;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.toolkit.Output;
import java.util.List;

/** All that a compositor has said of an output, at one moment. The position and size are logical. */
public record OutputState(
        String name,
        String description,
        String make,
        String model,
        int x,
        int y,
        int width,
        int height,
        int scale,
        int physicalWidth,
        int physicalHeight,
        WlOutput.Transform transform,
        WlOutput.Subpixel subpixel,
        Output.Mode mode,
        List<Output.Mode> modes) {}
