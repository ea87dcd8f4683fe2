package dev.waylark.toolkit.tablet;

import dev.waylark.protocol.tablet.v2.ZwpTabletV2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The surface that tools are used on. Its description stays readable after it is removed. */
public final class Tablet {
    boolean announced;

    private final Tablets owner;
    private final ZwpTabletV2 proxy;
    private final List<String> paths = new ArrayList<>();
    private String name = "";
    private int vendorId;
    private int productId;
    private ZwpTabletV2.@Nullable Bustype busType;

    Tablet(Tablets owner, ZwpTabletV2 proxy) {
        this.owner = owner;
        this.proxy = proxy;
        proxy.setListener(new Reader());
    }

    /** {@return the product's name, or an empty string} */
    public String name() {
        return name;
    }

    /** {@return the vendor's number on the {@linkplain #busType() bus}, or 0 if there is none} */
    public int vendorId() {
        return vendorId;
    }

    /** {@return the product's number, or 0 if there is none} */
    public int productId() {
        return productId;
    }

    /** {@return how it is connected, if the compositor says; otherwise the ids are those of USB} */
    public Optional<ZwpTabletV2.Bustype> busType() {
        return Optional.ofNullable(busType);
    }

    /** {@return the system's names for the device, such as {@code /dev/input/event7}; unmodifiable} */
    public List<String> paths() {
        return List.copyOf(paths);
    }

    /** {@return whether it was unplugged, or its {@link Tablets} closed} */
    public boolean isRemoved() {
        return proxy.isClosed();
    }

    /** {@return the protocol object, which the helper owns and listens to} */
    public ZwpTabletV2 zwpTabletV2() {
        return proxy;
    }

    @Override
    public String toString() {
        return "Tablet[\"%s\" %04x:%04x%s]".formatted(name, vendorId, productId, isRemoved() ? ", removed" : "");
    }

    void remove() {
        List.copyOf(owner.tools).forEach(tool -> tool.sampler.tabletRemoved(this));
        List.copyOf(owner.pads).forEach(pad -> pad.tabletRemoved(this));
        proxy.close();
        if (owner.tablets.remove(this) && announced) {
            owner.listeners.deliver(TabletListener::tabletRemoved, this);
        }
    }

    private final class Reader implements ZwpTabletV2.Listener {
        @Override
        public void name(String product) {
            name = product;
        }

        @Override
        public void id(int vid, int pid) {
            vendorId = vid;
            productId = pid;
        }

        @Override
        public void path(String path) {
            paths.add(path);
        }

        @Override
        public void bustype(ZwpTabletV2.Bustype bus) {
            busType = bus;
        }

        @Override
        public void done() {
            if (!announced) {
                announced = true;
                owner.listeners.fire(TabletListener::tabletAdded, Tablet.this);
            }
        }

        @Override
        public void removed() {
            remove();
            owner.listeners.rethrow();
        }
    }
}
