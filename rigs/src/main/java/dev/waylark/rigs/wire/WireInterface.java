package dev.waylark.rigs.wire;

import java.util.List;
import java.util.Map;

/**
 * What the wire needs to know of an interface.
 *
 * @param name the wire name
 * @param version the highest version
 * @param requests by opcode
 * @param events by opcode
 * @param errors the codes of its protocol errors, by name
 */
public record WireInterface(
        String name, int version, List<Signature> requests, List<Signature> events, Map<String, Integer> errors) {
    /** {@return the request with the given short name} */
    public Signature request(String request) {
        return find(requests, request);
    }

    /** {@return the event with the given short name} */
    public Signature event(String event) {
        return find(events, event);
    }

    private Signature find(List<Signature> messages, String wanted) {
        for (Signature message : messages) {
            if (message.name().length() == name.length() + 1 + wanted.length()
                    && message.name().endsWith(wanted)) {
                return message;
            }
        }
        throw new IllegalArgumentException(name + " has no " + wanted + " among "
                + messages.stream().map(Signature::name).toList());
    }
}
