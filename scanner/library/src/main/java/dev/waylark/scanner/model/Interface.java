package dev.waylark.scanner.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One interface. Requests and events are in opcode order. */
public record Interface(
        String name,
        int version,
        boolean frozen,
        List<Message> requests,
        List<Message> events,
        List<Enumeration> enums,
        Prose prose,
        Location location) {
    public Optional<Message> request(String requestName) {
        return requests.stream().filter(m -> m.name().equals(requestName)).findFirst();
    }

    public Optional<Message> event(String eventName) {
        return events.stream().filter(m -> m.name().equals(eventName)).findFirst();
    }

    public Optional<Enumeration> enumeration(String enumName) {
        return enums.stream().filter(e -> e.name().equals(enumName)).findFirst();
    }

    /** Returns the requests, then the events. */
    public List<Message> messages() {
        return Stream.concat(requests.stream(), events.stream()).toList();
    }
}
