package dev.waylark.rigs;

import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.rigs.wire.Signature;
import dev.waylark.rigs.wire.WireInterface;
import dev.waylark.server.NewResource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.server.internal.schema.Definition;
import dev.waylark.server.spi.Arguments;
import dev.waylark.server.spi.Binding;
import dev.waylark.server.spi.Handle;
import dev.waylark.server.spi.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands in for generated code, so that the server's runtime checks and decodes the requests of any interface. */
final class Bindings {
    /** The server's face of an object, which leads to ours. */
    static final class Carrier extends dev.waylark.server.Resource {
        final Resource resource;

        private Carrier(Handle handle, Resource resource) {
            super(handle);
            this.resource = resource;
        }
    }

    private final Server server;
    private final Map<String, ResourceType<Carrier>> types = new HashMap<>();

    Bindings(Server server) {
        this.server = server;
    }

    /** The runtime tells interfaces apart by identity. A script's globals, not the XML, limit the versions. */
    Definition<Carrier> of(String name) {
        return Definition.of(types.computeIfAbsent(
                name, _ -> ResourceType.define(name, Integer.MAX_VALUE, new ByName(server.catalog.get(name)))));
    }

    private ResourceType<?> argumentType(String name) {
        return server.catalog.contains(name) ? of(name) : ResourceType.external(name);
    }

    private final class ByName extends Binding<Carrier> {
        private final WireInterface type;

        ByName(WireInterface type) {
            this.type = type;
        }

        /** Events are left out: a script writes their bytes itself, so that they can be wrong. */
        @Override
        public void describe(Schema schema) {
            for (Signature request : type.requests()) {
                schema.request(request.name().substring(type.name().length() + 1))
                        .since(request.since());
                if (request.destructor()) {
                    schema.destructor();
                }
                request.declared().forEach(parameter -> describe(schema, parameter));
            }
        }

        private void describe(Schema schema, Signature.Parameter parameter) {
            String name = parameter.name();
            String wanted = parameter.interfaceName();
            Schema described = switch (parameter.kind()) {
                case INT -> schema.int32(name);
                case FIXED -> schema.fixed(name);
                case STRING -> schema.string(name);
                case ARRAY -> schema.array(name);
                case FD -> schema.fd(name);
                case OBJECT -> wanted == null ? schema.object(name) : schema.object(name, argumentType(wanted));
                case NEW_ID -> wanted == null ? schema.newId(name) : schema.newId(name, argumentType(wanted));
            };
            if (parameter.nullable()) {
                described.nullable();
            }
        }

        @Override
        public Carrier create(Handle handle) {
            var object = (ObjectHandle) handle;
            var resource = new Resource(server.clientOf(object.client()), object, type);
            handle.setListener(resource);
            return new Carrier(handle, resource);
        }

        @Override
        public void dispatch(Object listener, int opcode, Arguments args) {
            Signature signature = type.requests().get(opcode);
            List<Signature.Parameter> declared = signature.declared();
            List<@Nullable Object> values = new ArrayList<>();
            List<Resource> created = new ArrayList<>();
            for (int i = 0; i < declared.size(); i++) {
                Signature.Parameter parameter = declared.get(i);
                values.add(
                        switch (parameter.kind()) {
                            case INT -> args.getInt(i);
                            case FIXED -> args.getFixed(i);
                            case STRING -> args.getNullableString(i);
                            case ARRAY -> args.getArray(i).array();
                            case FD -> new Descriptor(args.getFd(i).take());
                            case OBJECT -> args.getNullableObject(i) instanceof Carrier object ? object.resource : null;
                            case NEW_ID -> newObject(parameter.interfaceName(), args, i, values);
                        });
                if (parameter.kind() == Signature.Kind.NEW_ID && values.getLast() instanceof Resource child) {
                    created.add(child);
                } else if (parameter.kind() == Signature.Kind.NEW_ID) {
                    // The runtime refuses a request whose object was not created.
                    values.forEach(Request::closeFd);
                    return;
                }
            }
            var request = new Request((Resource) listener, signature, values.toArray());
            created.forEach(child -> child.origin = request);
            server.script.play(request);
        }

        /** An object of no fixed interface comes after that interface's name and version. */
        private @Nullable Resource newObject(
                @Nullable String fixed, Arguments args, int index, List<@Nullable Object> values) {
            if (fixed != null) {
                return server.catalog.contains(fixed) ? ((Carrier) args.getObject(index)).resource : null;
            }
            NewResource wanted = args.getNewResource(index);
            values.add(wanted.interfaceName());
            values.add(wanted.version());
            boolean possible = server.catalog.contains(wanted.interfaceName()) && wanted.version() > 0;
            return possible ? wanted.create(of(wanted.interfaceName())).resource : null;
        }
    }
}
