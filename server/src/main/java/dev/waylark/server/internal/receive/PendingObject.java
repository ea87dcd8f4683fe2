package dev.waylark.server.internal.receive;

import dev.waylark.server.NewResource;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.server.internal.schema.Definition;
import dev.waylark.server.internal.wire.Violation;

/** A reserved id whose class only the listener knows. */
final class PendingObject implements NewResource {
    private final ObjectHandle parent;
    private final int id;
    private final String interfaceName;
    private final int version;

    /** A version that is inherited may be above the interface's own, as that of a {@code wl_callback} is. */
    private final boolean versionChosen;

    private boolean pending = true;

    PendingObject(ObjectHandle parent, int id, String interfaceName, int version, boolean versionChosen) {
        this.parent = parent;
        this.id = id;
        this.interfaceName = interfaceName;
        this.version = version;
        this.versionChosen = versionChosen;
    }

    @Override
    public String interfaceName() {
        return interfaceName;
    }

    @Override
    public int version() {
        return version;
    }

    @Override
    public <T extends Resource> T create(ResourceType<T> type) {
        parent.client().checkThread();
        if (!pending) {
            throw new IllegalStateException("A new object is created once, before its request's listener returns");
        }
        boolean fits =
                type.name().equals(interfaceName) && (!versionChosen || (version >= 1 && version <= type.version()));
        if (!fits) {
            expire();
        }
        pending = false;
        return ObjectHandle.create(parent.client(), fits && isStillFree() ? id : 0, Definition.of(type), version);
    }

    /** The same request may have given the id to another object too. */
    private boolean isStillFree() {
        try {
            parent.client().objects().reserve(id);
            return true;
        } catch (Violation taken) {
            parent.client().fail(taken);
            return false;
        }
    }

    /** The client would go on to use an object that does not exist. */
    void expire() {
        if (pending) {
            pending = false;
            String wanted = interfaceName + " of version " + Integer.toUnsignedString(version);
            // The code is wl_display's. libwayland posts it on the registry, whose own interface has no errors.
            ObjectHandle blamed = parent.type().name().equals("wl_registry") ? parent : null;
            parent.client().fail(blamed, Violation.INVALID_OBJECT, parent + " cannot create a " + wanted);
        }
    }
}
