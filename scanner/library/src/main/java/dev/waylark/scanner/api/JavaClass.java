package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Interface;
import java.util.List;
import java.util.stream.Stream;

/** The class of one interface. */
public record JavaClass(
        Interface wire, TypeName type, List<JavaMessage> requests, List<JavaMessage> events, List<JavaEnum> enums) {
    /** Returns the requests, then the events. */
    public List<JavaMessage> messages() {
        return Stream.concat(requests.stream(), events.stream()).toList();
    }
}
