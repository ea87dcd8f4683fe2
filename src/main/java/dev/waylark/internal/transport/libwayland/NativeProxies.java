package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.raw.wl_array;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A connection's proxies by address. Every method needs the connection's lock, unless it says otherwise. */
final class NativeProxies implements EventSink.Decoder {
    private final Object lock;
    private final AddressMap byAddress = new AddressMap();

    /** 1 while a new proxy has no dispatcher yet. */
    private final AtomicInteger creating = new AtomicInteger();

    NativeProxies(Object lock) {
        this.lock = lock;
    }

    NativeProxy borrow(long display, Definition type, long address) {
        String what = "Cannot borrow 0x" + Long.toHexString(address) + " as " + type.name + ": ";
        String actual = ForeignProxies.interfaceName(address);
        if (!type.name.equals(actual)) {
            throw new IllegalArgumentException(
                    what + (actual == null ? "it is no Wayland object" : "it is a " + actual));
        }
        if (ForeignProxies.display(address) != display) {
            throw new IllegalArgumentException(what + "it belongs to another display. Borrow that display first.");
        }
        NativeProxy known = byAddress.get(address);
        if (known != null && known.borrowedAs == null) {
            throw new IllegalArgumentException(
                    what + "it is this display's own " + known.owner() + ". Use that object.");
        }
        return known != null && known.borrowedAs == type && known.id == LibWayland.id(address)
                ? known
                : new NativeProxy(address, ForeignProxies.version(address), type);
    }

    /** A request is about to create a proxy. */
    void expectBirth() {
        creating.setRelease(1);
    }

    /**
     * Waits out an object's birth, and is called without the lock. Another library on this connection can flush the
     * request at once, and an event that is dispatched before the new proxy has its dispatcher would be lost.
     */
    void awaitBirths() {
        if (creating.get() != 0) {
            synchronized (lock) {
                creating.set(0);
            }
        }
    }

    /** Returns the proxy that had the address before: a borrowed one that its owner has destroyed. */
    @Nullable
    NativeProxy attach(NativeProxy proxy, Object owner, NativeInbox inbox) {
        proxy.setOwner(owner);
        if (proxy.borrowedAs == null) {
            proxy.inbox = inbox;
            proxy.slot = SlotTable.add(proxy);
            LibWayland.addDispatcher(proxy.address, Dispatcher.FUNCTION, proxy.slot);
            creating.setRelease(0);
        }
        return byAddress.put(proxy);
    }

    /** Comes before the proxy is destroyed, so that a stack overflow between the two leaks it and frees nothing twice. */
    void forget(NativeProxy proxy) {
        byAddress.remove(proxy);
        if (proxy.slot != 0) {
            SlotTable.remove(proxy.slot);
        }
    }

    /** Reads a {@code wl_argument} array. Called without the lock. */
    @Override
    public void decode(Message event, long slots, Values into) {
        int count = event.arguments.length;
        for (int i = 0; i < count; i++) {
            into.numbers[i] = Memory.getInt(slots + (long) i * Memory.WORD);
        }
        if (!event.onlyNumbers) {
            for (int i = 0; i < count; i++) {
                if (!event.arguments[i].isNumber()) {
                    into.references[i] = reference(event.arguments[i].kind(), slots + (long) i * Memory.WORD);
                }
            }
        }
    }

    private @Nullable Object reference(char kind, long slot) {
        if (kind == Argument.FD) {
            return new OpenFd(Memory.getInt(slot));
        }
        long pointer = Memory.getLong(slot);
        if (pointer == 0) {
            return null;
        }
        return switch (kind) {
            case Argument.STRING -> Memory.getString(pointer);
            case Argument.ARRAY ->
                Memory.getBytes(Memory.getLong(pointer + wl_array.data$offset()), (int)
                        Memory.getLong(pointer + wl_array.size$offset()));
            case Argument.NEW_ID -> new NativeProxy(pointer, ForeignProxies.version(pointer), null);
            default -> {
                // A proxy's user data may be another library's, so it is never read.
                synchronized (lock) {
                    yield byAddress.get(pointer);
                }
            }
        };
    }
}
