package dev.waylark.toolkit;

import dev.waylark.Global;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputManagerV1;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputV1;
import org.jspecify.annotations.Nullable;

/** Gathers the events of {@code wl_output} and {@code zxdg_output_v1} into whole states. */
@SuppressWarnings("deprecation") // Older compositors send name, description and done on the xdg_output.
final class OutputReader implements WlOutput.Listener, ZxdgOutputV1.Listener {
    final Global global;
    final WlOutput wlOutput;
    final @Nullable ZxdgOutputV1 xdgOutput;
    final Output output = new Output(this);

    private final Outputs outputs;
    private final OutputState pending = new OutputState();
    private boolean changed;

    /** Whether the answers to the first requests are all in. */
    private boolean introduced;

    OutputReader(Outputs outputs, Global global, WlOutput wlOutput, @Nullable ZxdgOutputManagerV1 manager) {
        this.outputs = outputs;
        this.global = global;
        this.wlOutput = wlOutput;
        this.xdgOutput = manager == null ? null : manager.getXdgOutput(wlOutput);
        wlOutput.setListener(this);
        if (xdgOutput != null) {
            xdgOutput.setListener(this);
        }
    }

    void introduce() {
        introduced = true;
        changed = false;
        output.state = pending.copy();
    }

    void close() {
        output.removed = true;
        if (xdgOutput != null) {
            xdgOutput.close();
        }
        wlOutput.close();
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
        if (xdgOutput == null) {
            logicalPosition(x, y);
        }
        pending.physicalWidth = physicalWidth;
        pending.physicalHeight = physicalHeight;
        pending.subpixel = subpixel;
        pending.make = make;
        pending.model = model;
        pending.transform = transform;
        touch();
    }

    @Override
    public void mode(WlOutput.Mode flags, int width, int height, int refresh) {
        Output.Mode mode = new Output.Mode(width, height, refresh);
        if (!pending.modes.contains(mode)) {
            pending.modes.add(mode);
        }
        if (flags.contains(WlOutput.Mode.CURRENT)) {
            pending.mode = mode;
        }
        touch();
    }

    @Override
    public void scale(int factor) {
        pending.scale = Math.max(1, factor);
        changed = true;
    }

    @Override
    public void name(String name) {
        pending.name = name;
        changed = true;
    }

    @Override
    public void description(String description) {
        pending.description = description;
        changed = true;
    }

    @Override
    public void logicalPosition(int x, int y) {
        pending.x = x;
        pending.y = y;
        changed = true;
    }

    @Override
    public void logicalSize(int width, int height) {
        pending.logicalWidth = width;
        pending.logicalHeight = height;
        changed = true;
    }

    @Override
    public void done() {
        if (introduced && changed) {
            introduce();
            outputs.changed(output);
        }
    }

    /** Version 1 has no {@code done}. */
    private void touch() {
        changed = true;
        if (wlOutput.version() < WlOutput.DONE_SINCE) {
            done();
        }
    }
}
