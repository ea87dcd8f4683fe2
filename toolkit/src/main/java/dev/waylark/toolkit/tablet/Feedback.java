package dev.waylark.toolkit.tablet;

import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.internal.text.Utf8;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** What a button or control does. A compositor takes it only with the serial of its group's latest mode switch. */
final class Feedback {
    private final ObjIntConsumer<String> request;
    private @Nullable String description;
    private long sentAtSwitch;

    Feedback(ObjIntConsumer<String> request) {
        this.request = request;
    }

    void set(String text, @Nullable PadGroup group) {
        String cut = Utf8.cut(requireNonNull(text, "description"));
        if (!cut.equals(description)) {
            description = cut;
            sentAtSwitch = 0;
        }
        if (group != null) {
            send(group);
        }
    }

    /** Sends each text once for each switch, and nothing before the first. */
    void send(PadGroup group) {
        if (description != null
                && sentAtSwitch != group.switches
                && !group.pad().isRemoved()) {
            sentAtSwitch = group.switches;
            request.accept(description, group.serial);
        }
    }
}
