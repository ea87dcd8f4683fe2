package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;
import java.util.ArrayList;
import java.util.List;

/** The class of one enum or bitfield. */
public record JavaEnum(Enumeration wire, TypeName type, List<Constant> constants) {
    /** The two fields of an entry: the instance, and its number for {@code switch}. */
    public record Constant(Entry wire, String name, String valueName) {}

    static JavaEnum of(Enumeration wire, TypeName type) {
        var fields = new Scope();
        List<Constant> constants = new ArrayList<>();
        for (Entry entry : wire.entries()) {
            String name = fields.claim(Names.entry(wire.name(), entry.name()));
            constants.add(new Constant(entry, name, fields.claim(Names.entry(wire.name(), entry.name()) + "_VALUE")));
        }
        return new JavaEnum(wire, type, List.copyOf(constants));
    }
}
