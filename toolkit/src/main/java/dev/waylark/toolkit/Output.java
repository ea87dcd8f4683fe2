package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputV1;
import java.util.List;
import java.util.Optional;

/**
 * A monitor. Its properties change together, just before {@link OutputListener#changed}. Logical coordinates are those
 * of the desktop, in which windows are sized.
 */
public final class Output {
    final OutputReader reader;
    OutputState state = new OutputState();
    boolean removed;

    /** A resolution and refresh rate. Modes are immutable, and equal if those are. */
    public static final class Mode {
        private final int width;
        private final int height;
        private final int refreshMillihertz;

        Mode(int width, int height, int refreshMillihertz) {
            this.width = width;
            this.height = height;
            this.refreshMillihertz = refreshMillihertz;
        }

        /** {@return the width in the monitor's own pixels, before any rotation} */
        public int width() {
            return width;
        }

        /** {@return the height in the monitor's own pixels, before any rotation} */
        public int height() {
            return height;
        }

        /** {@return the refresh rate in thousandths of a hertz, or 0 if it has none} */
        public int refreshMillihertz() {
            return refreshMillihertz;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Mode that
                    && width == that.width
                    && height == that.height
                    && refreshMillihertz == that.refreshMillihertz;
        }

        @Override
        public int hashCode() {
            return (width * 31 + height) * 31 + refreshMillihertz;
        }

        @Override
        public String toString() {
            return width + "x" + height + " at " + refreshMillihertz / 1000.0 + " Hz";
        }
    }

    Output(OutputReader reader) {
        this.reader = reader;
    }

    /** {@return a name such as {@code HDMI-A-1}, or one made from the global's number if the compositor gives none} */
    public String name() {
        return state.name.isEmpty() ? "output-" + Integer.toUnsignedString(reader.global.name()) : state.name;
    }

    /** {@return text for people, or the make and model if the compositor gives none} */
    public String description() {
        return state.description.isEmpty() ? (state.make + " " + state.model).strip() : state.description;
    }

    /** {@return the manufacturer} */
    public String make() {
        return state.make;
    }

    /** {@return the model} */
    public String model() {
        return state.model;
    }

    /** {@return the logical position of the left edge} */
    public int x() {
        return state.x;
    }

    /** {@return the logical position of the top edge} */
    public int y() {
        return state.y;
    }

    /** {@return the logical width} */
    public int width() {
        return state.logicalWidth > 0 ? state.logicalWidth : state.pixelsAcross() / state.scale;
    }

    /** {@return the logical height} */
    public int height() {
        return state.logicalHeight > 0 ? state.logicalHeight : state.pixelsDown() / state.scale;
    }

    /** {@return pixels for each logical unit, rounded up; a surface's own scale may be fractional} */
    public int scale() {
        return state.scale;
    }

    /** {@return the rotation and flip} */
    public WlOutput.Transform transform() {
        return state.transform;
    }

    /** {@return the order of a pixel's colours} */
    public WlOutput.Subpixel subpixel() {
        return state.subpixel;
    }

    /** {@return the width of the panel in millimetres, or 0 if it is not known} */
    public int physicalWidth() {
        return state.physicalWidth;
    }

    /** {@return the height of the panel in millimetres, or 0 if it is not known} */
    public int physicalHeight() {
        return state.physicalHeight;
    }

    /** {@return the mode in use} */
    public Mode mode() {
        return state.mode;
    }

    /** {@return every mode announced so far, unmodifiable; most compositors announce only the one in use} */
    public List<Mode> modes() {
        return List.copyOf(state.modes);
    }

    /** {@return whether the monitor has been unplugged, or the toolkit closed} */
    public boolean isRemoved() {
        return removed;
    }

    /** {@return the protocol object, which is closed once the monitor is removed} */
    public WlOutput wlOutput() {
        return reader.wlOutput;
    }

    /** {@return the protocol object that gives the logical geometry, if the compositor has one} */
    public Optional<ZxdgOutputV1> zxdgOutputV1() {
        return Optional.ofNullable(reader.xdgOutput);
    }

    @Override
    public String toString() {
        return "Output[" + name() + ", " + width() + "x" + height() + " at " + x() + "," + y() + ", scale " + scale()
                + ", " + mode() + (removed ? ", removed]" : "]");
    }
}
