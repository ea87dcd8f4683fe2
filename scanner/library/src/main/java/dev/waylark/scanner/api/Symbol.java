package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Enumeration;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An interface as others refer to it: its class and its enums, which can be named before anything is linked.
 *
 * @param release where it is bundled; null if it comes from a file given
 */
public record Symbol(
        Protocol protocol,
        Interface wire,
        TypeName type,
        List<JavaEnum> enums,
        @Nullable Release release) {
    static List<Symbol> allOf(Side side, Protocol protocol, String packageName, @Nullable Release release) {
        var classes = new Scope();
        List<Symbol> symbols = new ArrayList<>();
        for (Interface wire : protocol.interfaces()) {
            var type = TypeName.of(packageName, classes.claim(Names.objectClass(side, wire.name())));
            var members = new Scope();
            List<JavaEnum> enums = new ArrayList<>();
            for (Enumeration each : wire.enums()) {
                String name = Names.enumClass(each.name(), type.topLevel());
                enums.add(JavaEnum.of(each, type.member(members.claimInside(type, name))));
            }
            symbols.add(new Symbol(protocol, wire, type, List.copyOf(enums), release));
        }
        return symbols;
    }

    Optional<JavaEnum> enumeration(String name) {
        return enums.stream().filter(e -> e.wire().name().equals(name)).findFirst();
    }
}
