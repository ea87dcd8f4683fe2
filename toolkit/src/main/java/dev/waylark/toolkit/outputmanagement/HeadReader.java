package dev.waylark.toolkit.outputmanagement;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputHeadV1;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputModeV1;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers one head's events, which only say what changed, until the manager takes a snapshot. */
final class HeadReader implements ZwlrOutputHeadV1.Listener {
    final ZwlrOutputHeadV1 proxy;
    String name = "";
    String description = "";
    String make = "";
    String model = "";
    String serialNumber = "";
    int physicalWidth;
    int physicalHeight;
    boolean enabled;
    int x;
    int y;
    WlOutput.Transform transform = WlOutput.Transform.NORMAL;
    double scale = 1;
    boolean adaptiveSync;

    private final List<ModeReader> modes = new ArrayList<>();
    private @Nullable ZwlrOutputModeV1 current;

    private final class ModeReader implements ZwlrOutputModeV1.Listener {
        final ZwlrOutputModeV1 mode;
        int width;
        int height;
        int refresh;
        boolean preferred;

        ModeReader(ZwlrOutputModeV1 mode) {
            this.mode = mode;
        }

        HeadMode snapshot() {
            return new HeadMode(mode, width, height, refresh, preferred);
        }

        @Override
        public void size(int width, int height) {
            this.width = width;
            this.height = height;
        }

        @Override
        public void refresh(int refresh) {
            this.refresh = refresh;
        }

        @Override
        public void preferred() {
            preferred = true;
        }

        @Override
        public void finished() {
            modes.remove(this);
            mode.close();
        }
    }

    HeadReader(ZwlrOutputHeadV1 proxy) {
        this.proxy = proxy;
    }

    List<HeadMode> modes() {
        return modes.stream().map(ModeReader::snapshot).toList();
    }

    @Nullable
    HeadMode currentMode() {
        for (ModeReader reader : modes) {
            if (enabled && reader.mode.equals(current)) {
                return reader.snapshot();
            }
        }
        return null;
    }

    @Override
    public void name(String name) {
        this.name = name;
    }

    @Override
    public void description(String description) {
        this.description = description;
    }

    @Override
    public void physicalSize(int width, int height) {
        physicalWidth = width;
        physicalHeight = height;
    }

    @Override
    public void mode(ZwlrOutputModeV1 mode) {
        ModeReader reader = new ModeReader(mode);
        modes.add(reader);
        mode.setListener(reader);
    }

    @Override
    public void enabled(int enabled) {
        this.enabled = enabled != 0;
    }

    @Override
    public void currentMode(@Nullable ZwlrOutputModeV1 mode) {
        current = mode;
    }

    @Override
    public void position(int x, int y) {
        this.x = x;
        this.y = y;
    }

    @Override
    public void transform(WlOutput.Transform transform) {
        this.transform = transform;
    }

    @Override
    public void scale(double scale) {
        this.scale = scale;
    }

    @Override
    public void make(String make) {
        this.make = make;
    }

    @Override
    public void model(String model) {
        this.model = model;
    }

    @Override
    public void serialNumber(String serialNumber) {
        this.serialNumber = serialNumber;
    }

    @Override
    public void adaptiveSync(ZwlrOutputHeadV1.AdaptiveSyncState state) {
        adaptiveSync = state.equals(ZwlrOutputHeadV1.AdaptiveSyncState.ENABLED);
    }

    @Override
    public void finished() {
        modes.forEach(reader -> reader.mode.close());
        modes.clear();
        proxy.close();
    }
}
