package dev.waylark.rigs.wire;

import dev.waylark.rigs.wire.Signature.Kind;
import dev.waylark.rigs.wire.Signature.Parameter;
import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.BundledProtocols;
import dev.waylark.scanner.xml.ProtocolParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Interfaces by name, from the scanner's model of the protocol XML. Immutable. */
public final class Catalog {
    private static final Catalog BUNDLED = new Catalog(Map.of(), BundledProtocols.protocols());

    private final Map<String, WireInterface> interfaces;

    private Catalog(Map<String, WireInterface> earlier, List<Protocol> protocols) {
        interfaces = new HashMap<>(earlier);
        for (Protocol protocol : protocols) {
            protocol.interfaces().forEach(each -> interfaces.put(each.name(), convert(each)));
        }
    }

    /** {@return the interfaces of all bundled protocols} */
    public static Catalog bundled() {
        return BUNDLED;
    }

    /** {@return these interfaces and those of the files, which replace any of the same name} */
    public Catalog with(List<Path> files) {
        return new Catalog(interfaces, files.stream().map(ProtocolParser::parse).toList());
    }

    /** {@return whether the interface is known} */
    public boolean contains(String name) {
        return interfaces.containsKey(name);
    }

    /** {@return the interface, which must be known} */
    public WireInterface get(String name) {
        WireInterface found = interfaces.get(name);
        if (found == null) {
            throw new IllegalArgumentException("no protocol defines " + name);
        }
        return found;
    }

    private static WireInterface convert(Interface model) {
        var errors = new HashMap<String, Integer>();
        model.enumeration("error")
                .ifPresent(codes -> codes.entries().forEach(entry -> errors.put(entry.name(), entry.value())));
        return new WireInterface(
                model.name(),
                model.version(),
                model.requests().stream().map(each -> convert(model, each)).toList(),
                model.events().stream().map(each -> convert(model, each)).toList(),
                Map.copyOf(errors));
    }

    private static Signature convert(Interface owner, Message message) {
        var parameters = new ArrayList<Parameter>();
        for (Arg arg : message.args()) {
            if (arg.isUntypedNewId()) {
                parameters.add(new Parameter("interface", Kind.STRING, false, null));
                parameters.add(new Parameter("version", Kind.INT, false, null));
            }
            parameters.add(new Parameter(arg.name(), kind(arg), arg.nullable(), arg.interfaceName()));
        }
        String name = owner.name() + "." + message.name();
        return new Signature(name, message.opcode(), message.since(), message.destructor(), List.copyOf(parameters));
    }

    private static Kind kind(Arg arg) {
        return switch (arg.type()) {
            case INT, UINT -> Kind.INT;
            case FIXED -> Kind.FIXED;
            case STRING -> Kind.STRING;
            case OBJECT -> Kind.OBJECT;
            case NEW_ID -> Kind.NEW_ID;
            case ARRAY -> Kind.ARRAY;
            case FD -> Kind.FD;
        };
    }
}
