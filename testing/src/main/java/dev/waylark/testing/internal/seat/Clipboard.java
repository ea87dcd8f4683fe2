package dev.waylark.testing.internal.seat;

import dev.waylark.server.ServerFd;
import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.wayland.WlDataDeviceManagerResource;
import dev.waylark.server.protocol.wayland.WlDataDeviceResource;
import dev.waylark.server.protocol.wayland.WlDataOfferResource;
import dev.waylark.server.protocol.wayland.WlDataSourceResource;
import dev.waylark.server.protocol.wayland.WlSeatResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import dev.waylark.testing.internal.scene.Surface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The selection, which the client with the keyboard's focus may read. There is no drag and drop: a drag is cancelled. */
final class Clipboard {
    private record Source(WlDataSourceResource resource, List<String> types) implements WlDataSourceResource.Listener {
        @Override
        public void offer(String mimeType) {
            types.add(mimeType);
        }
    }

    private final Devices<WlDataDeviceResource> devices = new Devices<>();
    private @Nullable Source selection;
    private @Nullable Surface focus;

    Clipboard(WaylandServer server) {
        server.addGlobal(WlDataDeviceManagerResource.INTERFACE, 3, this::serve);
    }

    void focus(@Nullable Surface next) {
        focus = next;
        devices.of(next).forEach(this::announce);
    }

    private void serve(WlDataDeviceManagerResource global) {
        global.setListener(new WlDataDeviceManagerResource.Listener() {
            @Override
            public void createDataSource(WlDataSourceResource id) {
                id.setListener(new Source(id, new ArrayList<>()));
                id.onDestroy(() -> {
                    if (selection != null && selection.resource == id) {
                        select(null);
                    }
                });
            }

            @Override
            public void getDataDevice(WlDataDeviceResource id, WlSeatResource seat) {
                add(id);
            }
        });
    }

    private void add(WlDataDeviceResource device) {
        devices.add(device);
        device.setListener(new WlDataDeviceResource.Listener() {
            @Override
            public void setSelection(@Nullable WlDataSourceResource source, int serial) {
                select(source == null ? null : source.listener(Source.class));
            }

            @Override
            public void startDrag(
                    @Nullable WlDataSourceResource source,
                    WlSurfaceResource origin,
                    @Nullable WlSurfaceResource icon,
                    int serial) {
                if (source != null) {
                    source.cancelled();
                }
            }
        });
        if (Devices.owns(device, focus)) {
            announce(device);
        }
    }

    private void select(@Nullable Source next) {
        if (selection != null && selection != next) {
            selection.resource.cancelled();
        }
        selection = next;
        devices.of(focus).forEach(this::announce);
    }

    private void announce(WlDataDeviceResource device) {
        Source source = selection;
        if (source == null) {
            device.selection(null);
            return;
        }
        WlDataOfferResource offer = device.dataOffer();
        source.types.forEach(offer::offer);
        offer.setListener(new WlDataOfferResource.Listener() {
            @Override
            public void receive(String mimeType, ServerFd fd) {
                source.resource.send(mimeType, fd);
            }
        });
        device.selection(offer);
    }
}
