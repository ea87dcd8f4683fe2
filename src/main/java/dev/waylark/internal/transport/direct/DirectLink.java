package dev.waylark.internal.transport.direct;

import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.transport.Link;
import org.jspecify.annotations.Nullable;

/** One object id, and what it stands for. Its fields change under the connection's lock. */
final class DirectLink extends Link {
    final Definition type;
    final Message[] events;

    /** Where its events go, or null once it is freed. Then they are still parsed, for their descriptors and new ids. */
    @Nullable
    DirectInbox inbox;

    /** Whether the compositor has let go of the id. */
    boolean deleted;

    DirectLink(int id, int version, Definition type, @Nullable DirectInbox inbox) {
        super(id, version);
        this.type = type;
        this.events = type.description().events;
        this.inbox = inbox;
    }

    void setOwner(@Nullable Object newOwner) {
        owner = newOwner;
    }

    @Override
    public long address() {
        throw new UnsupportedOperationException("The direct transport has no native objects, which EGL, Vulkan and"
                + " other native libraries need. Connect with Transport.LIBWAYLAND, which is the default unless"
                + " -Dwaylark.transport says otherwise.");
    }

    @Override
    public String toString() {
        return type.name + "#" + Integer.toUnsignedString(id);
    }
}
