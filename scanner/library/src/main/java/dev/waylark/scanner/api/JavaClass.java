package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Interface;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The class of one interface. */
public record JavaClass(
        Side side,
        Interface wire,
        TypeName type,
        List<JavaMessage> requests,
        List<JavaMessage> events,
        List<JavaEnum> enums) {
    /** Returns the messages that have a method. */
    public List<JavaMessage> sent() {
        return side == Side.CLIENT ? requests : events;
    }

    /** Returns the messages that go to the listener. */
    public List<JavaMessage> received() {
        return side == Side.CLIENT ? events : requests;
    }

    public Optional<JavaEnum> errors() {
        return enums.stream().filter(each -> each.wire().name().equals("error")).findFirst();
    }

    /** Returns the requests, then the events. */
    public List<JavaMessage> messages() {
        return Stream.concat(requests.stream(), events.stream()).toList();
    }
}
