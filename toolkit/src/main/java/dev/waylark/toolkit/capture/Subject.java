package dev.waylark.toolkit.capture;

import dev.waylark.Display;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.extforeigntoplevellist.v1.ExtForeignToplevelHandleV1;
import dev.waylark.protocol.extimagecapturesource.v1.ExtForeignToplevelImageCaptureSourceManagerV1;
import dev.waylark.protocol.extimagecapturesource.v1.ExtImageCaptureSourceV1;
import dev.waylark.protocol.extimagecapturesource.v1.ExtOutputImageCaptureSourceManagerV1;
import dev.waylark.protocol.extimagecopycapture.v1.ExtImageCopyCaptureManagerV1;
import dev.waylark.protocol.wlrscreencopy.v1.ZwlrScreencopyManagerV1;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is captured, and which protocol does it. */
sealed interface Subject {
    /** The protocol object that the program gave. */
    WaylandProxy proxy();

    /**
     * Makes the source for ext-image-copy-capture, or gives null if wlr-screencopy must do. With neither it throws
     * {@code MissingGlobalException}.
     */
    @Nullable
    ExtImageCaptureSourceV1 source(Display display);

    /** The wanted part of the upright picture. */
    PixelArea part(PixelArea picture);

    /**
     * A monitor, or a region of it in logical units. Regions are cut out here, because only wlr-screencopy has them,
     * and wlroots gives their damage in the coordinates of the whole monitor.
     */
    record Screen(Output output, @Nullable PixelArea region) implements Subject {
        @Override
        public WaylandProxy proxy() {
            return output.wlOutput();
        }

        @Override
        public @Nullable ExtImageCaptureSourceV1 source(Display display) {
            if (Extensions.offered(display, ExtImageCopyCaptureManagerV1.INTERFACE)
                    && Extensions.offered(display, ExtOutputImageCaptureSourceManagerV1.INTERFACE)) {
                try (var sources = display.bind(ExtOutputImageCaptureSourceManagerV1.INTERFACE, 1)) {
                    return sources.createSource(output.wlOutput());
                }
            }
            if (!Extensions.offered(display, ZwlrScreencopyManagerV1.INTERFACE)) {
                throw Extensions.missing(
                        "screen capture",
                        ExtOutputImageCaptureSourceManagerV1.INTERFACE,
                        ZwlrScreencopyManagerV1.INTERFACE);
            }
            return null;
        }

        @Override
        public PixelArea part(PixelArea picture) {
            if (region == null) {
                return picture;
            }
            PixelArea seen = region.within(new PixelArea(0, 0, output.width(), output.height()));
            // An output's own scale is rounded up to a whole number, so the sizes must tell.
            double across = (double) picture.width() / output.width();
            double down = (double) picture.height() / output.height();
            int left = (int) Math.round(seen.x() * across);
            int top = (int) Math.round(seen.y() * down);
            int right = (int) Math.round((seen.x() + seen.width()) * across);
            int bottom = (int) Math.round((seen.y() + seen.height()) * down);
            return new PixelArea(left, top, right - left, bottom - top).within(picture);
        }

        @Override
        public String toString() {
            return output.name();
        }
    }

    /** Any program's window. */
    record Toplevel(ExtForeignToplevelHandleV1 proxy) implements Subject {
        @Override
        public ExtImageCaptureSourceV1 source(Display display) {
            for (WaylandInterface<?> needed : List.of(
                    ExtForeignToplevelImageCaptureSourceManagerV1.INTERFACE, ExtImageCopyCaptureManagerV1.INTERFACE)) {
                if (!Extensions.offered(display, needed)) {
                    throw Extensions.missing("capture of windows", needed);
                }
            }
            try (var sources = display.bind(ExtForeignToplevelImageCaptureSourceManagerV1.INTERFACE, 1)) {
                return sources.createSource(proxy);
            }
        }

        @Override
        public PixelArea part(PixelArea picture) {
            return picture;
        }

        @Override
        public String toString() {
            return "the window";
        }
    }
}
