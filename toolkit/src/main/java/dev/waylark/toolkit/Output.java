package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.xdgoutput.v1.ZxdgOutputV1;
import dev.waylark.toolkit.internal.output.Monitor;
import java.util.List;
import java.util.Optional;

/**
 * A monitor. Its properties change together, just before {@link OutputListener#changed}. Logical coordinates are those
 * of the desktop, in which windows are sized.
 */
public final class Output {
    final Monitor monitor;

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

    Output(Monitor monitor) {
        this.monitor = monitor;
    }

    /** {@return a name such as {@code HDMI-A-1}, or one made from the global's number if the compositor gives none} */
    public String name() {
        return monitor.state().name();
    }

    /** {@return text for people, or the make and model if the compositor gives none} */
    public String description() {
        return monitor.state().description();
    }

    /** {@return the manufacturer} */
    public String make() {
        return monitor.state().make();
    }

    /** {@return the model} */
    public String model() {
        return monitor.state().model();
    }

    /** {@return the logical position of the left edge} */
    public int x() {
        return monitor.state().x();
    }

    /** {@return the logical position of the top edge} */
    public int y() {
        return monitor.state().y();
    }

    /** {@return the logical width} */
    public int width() {
        return monitor.state().width();
    }

    /** {@return the logical height} */
    public int height() {
        return monitor.state().height();
    }

    /** {@return pixels for each logical unit, rounded up; a surface's own scale may be fractional} */
    public int scale() {
        return monitor.state().scale();
    }

    /** {@return the rotation and flip} */
    public WlOutput.Transform transform() {
        return monitor.state().transform();
    }

    /** {@return the order of a pixel's colours} */
    public WlOutput.Subpixel subpixel() {
        return monitor.state().subpixel();
    }

    /** {@return the width of the panel in millimetres, or 0 if it is not known} */
    public int physicalWidth() {
        return monitor.state().physicalWidth();
    }

    /** {@return the height of the panel in millimetres, or 0 if it is not known} */
    public int physicalHeight() {
        return monitor.state().physicalHeight();
    }

    /** {@return the mode in use} */
    public Mode mode() {
        return monitor.state().mode();
    }

    /** {@return every mode announced so far, unmodifiable; most compositors announce only the one in use} */
    public List<Mode> modes() {
        return monitor.state().modes();
    }

    /** {@return whether the monitor has been unplugged, or the toolkit closed} */
    public boolean isRemoved() {
        return monitor.isRemoved();
    }

    /** {@return the protocol object, which is closed once the monitor is removed} */
    public WlOutput wlOutput() {
        return monitor.wlOutput();
    }

    /** {@return the protocol object that gives the logical geometry, if the compositor has one} */
    public Optional<ZxdgOutputV1> zxdgOutputV1() {
        return Optional.ofNullable(monitor.xdgOutput());
    }

    @Override
    public String toString() {
        return "Output[" + name() + ", " + width() + "x" + height() + " at " + x() + "," + y() + ", scale " + scale()
                + ", " + mode() + (isRemoved() ? ", removed]" : "]");
    }
}
