package dev.waylark.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandProxy;
import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.launch.Seats;
import dev.waylark.protocol.extdatacontrol.v1.ExtDataControlDeviceV1;
import dev.waylark.protocol.extdatacontrol.v1.ExtDataControlManagerV1;
import dev.waylark.protocol.extdatacontrol.v1.ExtDataControlOfferV1;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wlrdatacontrol.v1.ZwlrDataControlDeviceV1;
import dev.waylark.protocol.wlrdatacontrol.v1.ZwlrDataControlManagerV1;
import dev.waylark.protocol.wlrdatacontrol.v1.ZwlrDataControlOfferV1;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Prints the clipboard's text, and each new one, without having a window or the focus. It uses the typed protocols
 * alone: the standard one, or else wlroots', which older Plasma has too.
 */
public final class ClipboardWatchExample {
    private static final List<String> TEXT = List.of("text/plain;charset=utf-8", "UTF8_STRING", "text/plain");
    private static final int MOST_BYTES = 1 << 20;

    /** Password managers add this type to what a clipboard's history must not keep. */
    private static final String SECRET = "x-kde-passwordManagerHint";

    /** The types of the newest offer, which all come before the event that says what it is for. */
    private final List<String> types = new ArrayList<>();

    private boolean finished;

    private ClipboardWatchExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Display display = Display.connect()) {
            ClipboardWatchExample watch = new ClipboardWatchExample();
            if (!display.globals(ExtDataControlManagerV1.INTERFACE).isEmpty()) {
                watch.follow(display.bind(ExtDataControlManagerV1.INTERFACE, 1)
                        .getDataDevice(display.bind(WlSeat.INTERFACE, 1)));
            } else if (!display.globals(ZwlrDataControlManagerV1.INTERFACE).isEmpty()) {
                watch.follow(display.bind(ZwlrDataControlManagerV1.INTERFACE, 1)
                        .getDataDevice(display.bind(WlSeat.INTERFACE, 1)));
            } else {
                throw new MissingGlobalException(
                        "ext_data_control_manager_v1",
                        "This compositor has no clipboard control: it does not offer ext_data_control_manager_v1 or"
                                + " zwlr_data_control_manager_v1.");
            }
            for (long n = 0; n < frames && !watch.finished; n++) {
                display.dispatch(frames == Long.MAX_VALUE ? Duration.ofHours(1) : Seats.IDLE_FRAME);
            }
        }
    }

    private void follow(ExtDataControlDeviceV1 device) {
        device.setListener(new ExtDataControlDeviceV1.Listener() {
            @Override
            public void dataOffer(ExtDataControlOfferV1 offer) {
                types.clear();
                offer.setListener(new ExtDataControlOfferV1.Listener() {
                    @Override
                    public void offer(String type) {
                        types.add(type);
                    }
                });
            }

            @Override
            public void selection(@Nullable ExtDataControlOfferV1 offer) {
                if (offer != null) {
                    print(offer, offer::receive);
                }
            }

            @Override
            public void primarySelection(@Nullable ExtDataControlOfferV1 offer) {
                if (offer != null) {
                    offer.close();
                }
            }

            @Override
            public void finished() {
                finished = true;
            }
        });
    }

    /** Version 1 has no primary selection. */
    private void follow(ZwlrDataControlDeviceV1 device) {
        device.setListener(new ZwlrDataControlDeviceV1.Listener() {
            @Override
            public void dataOffer(ZwlrDataControlOfferV1 offer) {
                types.clear();
                offer.setListener(new ZwlrDataControlOfferV1.Listener() {
                    @Override
                    public void offer(String type) {
                        types.add(type);
                    }
                });
            }

            @Override
            public void selection(@Nullable ZwlrDataControlOfferV1 offer) {
                if (offer != null) {
                    print(offer, offer::receive);
                }
            }

            @Override
            public void finished() {
                finished = true;
            }
        });
    }

    private void print(WaylandProxy offer, BiConsumer<String, Fd> receive) {
        try (offer) {
            Optional<String> type = TEXT.stream().filter(types::contains).findFirst();
            if (type.isPresent() && !types.contains(SECRET)) {
                Fd.Pipe pipe = Fd.pipe();
                try (Fd writeEnd = pipe.writeEnd()) {
                    receive.accept(type.get(), writeEnd);
                }
                // The text's owner may be slow, or never write at all.
                Thread.ofPlatform().daemon().start(() -> print(pipe.readEnd()));
            }
        }
    }

    private static void print(Fd readEnd) {
        try (readEnd;
                InputStream text = readEnd.inputStream()) {
            System.out.println(new String(text.readNBytes(MOST_BYTES), UTF_8));
        } catch (IOException e) {
            System.err.println("Cannot read the clipboard: " + e.getMessage());
        }
    }
}
