package dev.waylark.server.internal.registry;

import dev.waylark.server.NewResource;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.ServerGlobal;
import dev.waylark.server.internal.object.Host;
import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.schema.Definition;
import dev.waylark.server.protocol.wayland.WlCallbackResource;
import dev.waylark.server.protocol.wayland.WlDisplayResource;
import dev.waylark.server.protocol.wayland.WlRegistryResource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A server's globals, and the registries that hear of them. */
public final class Globals {
    private static final int DISPLAY_ID = 1;

    private final Host host;
    private final Map<Integer, Offer<?>> offers = new LinkedHashMap<>();
    private final Set<WlRegistryResource> registries = new LinkedHashSet<>();

    /** Enough to answer a bind that crossed a removal, and it does not grow as globals come and go. */
    private final Map<String, ResourceType<?>> withdrawn = new HashMap<>();

    private int lastName;
    private int serial;

    public Globals(Host host) {
        this.host = host;
    }

    public <T extends Resource> ServerGlobal add(ResourceType<T> type, int version, Consumer<? super T> onBind) {
        host.checkThread();
        if (version < 1 || version > type.version()) {
            throw new IllegalArgumentException(type + " has versions 1 to " + type.version() + ", not " + version);
        }
        var offer = new Offer<>(++lastName, type, version, onBind);
        offers.put(offer.name, offer);
        registries.forEach(offer::announce);
        return offer;
    }

    public int nextSerial() {
        host.checkThread();
        return ++serial;
    }

    /** Gives a new client its display. */
    public void welcome(Peer peer) {
        peer.objects().reserve(DISPLAY_ID);
        ObjectHandle.create(peer, DISPLAY_ID, Definition.of(WlDisplayResource.INTERFACE), 1)
                .setListener(new WlDisplayResource.Listener() {
                    @Override
                    public void sync(WlCallbackResource callback) {
                        callback.done(serial);
                    }

                    @Override
                    public void getRegistry(WlRegistryResource registry) {
                        open(registry);
                    }
                });
    }

    private void open(WlRegistryResource registry) {
        registries.add(registry);
        registry.onDestroy(() -> registries.remove(registry));
        registry.setListener(new WlRegistryResource.Listener() {
            @Override
            public void bind(int name, NewResource id) {
                Globals.this.bind(registry, name, id);
            }
        });
        offers.values().forEach(offer -> offer.announce(registry));
    }

    private void bind(WlRegistryResource registry, int name, NewResource wanted) {
        Offer<?> offer = offers.get(name);
        ResourceType<?> former = withdrawn.get(wanted.interfaceName());
        if (offer != null) {
            offer.bind(registry, wanted);
        } else if (former != null && name >= 1 && name <= lastName) {
            wanted.create(former);
        } else {
            refuse(registry, "there is no global " + Integer.toUnsignedString(name));
        }
    }

    private static void refuse(WlRegistryResource registry, String reason) {
        registry.postError(WlDisplayResource.Error.INVALID_OBJECT_VALUE, reason);
    }

    private final class Offer<T extends Resource> implements ServerGlobal {
        private final int name;
        private final ResourceType<T> type;
        private final int version;
        private final Consumer<? super T> onBind;

        Offer(int name, ResourceType<T> type, int version, Consumer<? super T> onBind) {
            this.name = name;
            this.type = type;
            this.version = version;
            this.onBind = onBind;
        }

        void announce(WlRegistryResource registry) {
            registry.global(name, type.name(), version);
        }

        void bind(WlRegistryResource registry, NewResource wanted) {
            if (wanted.interfaceName().equals(type.name()) && wanted.version() >= 1 && wanted.version() <= version) {
                onBind.accept(wanted.create(type));
            } else {
                refuse(
                        registry,
                        "global " + name + " is " + type + " up to version " + version + ", not "
                                + wanted.interfaceName() + " of version " + Integer.toUnsignedString(wanted.version()));
            }
        }

        @Override
        public int name() {
            return name;
        }

        @Override
        public void remove() {
            host.checkThread();
            if (offers.remove(name) != null) {
                withdrawn.put(type.name(), type);
                registries.forEach(registry -> registry.globalRemove(name));
            }
        }
    }
}
