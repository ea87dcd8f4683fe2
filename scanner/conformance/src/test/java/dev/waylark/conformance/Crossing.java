package dev.waylark.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Fd;
import dev.waylark.WaylandInterface;
import dev.waylark.conformance.BothEnds.Pair;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.TypeName;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.server.NewResource;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.ServerFd;
import dev.waylark.server.protocol.wayland.WlRegionResource;
import dev.waylark.server.spi.EnumValue;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Sends one message through one end's generated method, and compares what the other end's listener gets. */
final class Crossing {
    private final BothEnds ends;
    private final JavaClass client;
    private final JavaClass server;
    private final JavaMessage atClient;
    private final JavaMessage atServer;
    private final boolean edge;
    private final boolean isEvent;
    private final List<List<Object>> heard = new CopyOnWriteArrayList<>();
    private final List<Runnable> cleanups = new ArrayList<>();

    /** Edge values are null, empty or extreme. */
    Crossing(BothEnds ends, JavaClass client, JavaClass server, int message, boolean edge) {
        this.ends = ends;
        this.client = client;
        this.server = server;
        this.atClient = client.messages().get(message);
        this.atServer = server.messages().get(message);
        this.edge = edge;
        this.isEvent = atClient.isEvent();
    }

    void check() throws ReflectiveOperationException {
        Pair<?, ?> target = bind(client.type(), server.type());
        JavaMessage sent = isEvent ? atServer : atClient;
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < sent.args().size(); i++) {
            if (sent.args().get(i).wire().type() != ArgType.NEW_ID) {
                values.add(sample(i));
            }
        }
        List<Object> arguments = new ArrayList<>(values);
        if (sent.isGeneric()) {
            arguments.addAll(List.of(WlRegion.INTERFACE, 1));
        }

        Object result;
        if (isEvent) {
            listen(target.proxy());
            result = ends.ask(() -> call(target.resource(), sent.method(), arguments.toArray()));
        } else {
            ends.ask(() -> listen(target.resource()));
            result = call(target.proxy(), sent.method(), arguments.toArray());
        }
        ends.settle();

        List<Object> created = new ArrayList<>(result instanceof List<?> several ? several : Arrays.asList(result));
        List<Object> expected = new ArrayList<>(List.of((isEvent ? atClient : atServer).method()));
        for (JavaArg arg : sent.args()) {
            Object value = (arg.wire().type() == ArgType.NEW_ID ? created : values).removeFirst();
            expected.add(comparable(value == null && arg.wire().type() == ArgType.ARRAY ? new byte[0] : value));
        }
        String name = client.wire().name() + "." + sent.wire().name();
        assertThat(heard).as(name).containsExactly(expected);
        assertThat(ends.ask(target.resource()::isDestroyed))
                .as(name)
                .isEqualTo(sent.wire().destructor());
        cleanups.forEach(Runnable::run);
    }

    private Object listen(Object receiver) throws ReflectiveOperationException {
        Class<?> type = Class.forName(receiver.getClass().getName() + "$Listener");
        Object listener = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (_, method, args) -> {
            List<Object> call = new ArrayList<>(List.of(method.getName()));
            for (Object arg : args == null ? new Object[0] : args) {
                call.add(comparable(arg));
            }
            heard.add(call);
            return null;
        });
        return call(receiver, "setListener", listener);
    }

    private static Object call(Object receiver, String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Arrays.stream(receiver.getClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .filter(each -> !List.of(each.getParameterTypes()).contains(List.class))
                .findFirst()
                .orElseThrow();
        return method.invoke(receiver, arguments);
    }

    private Object sample(int index) throws ReflectiveOperationException {
        JavaArg arg = (isEvent ? atServer : atClient).args().get(index);
        int number = edge ? Integer.MIN_VALUE + index : index + 1;
        if (edge && arg.wire().nullable()) {
            return null;
        }
        return switch (arg.wire().type()) {
            case INT, UINT ->
                arg.isEnum() ? Rig.load(arg.type()).getMethod("of", int.class).invoke(null, number) : number;
            case FIXED -> number / 256.0;
            case STRING -> edge ? "" : "żółw " + index;
            case ARRAY -> ByteBuffer.wrap(edge ? new byte[0] : new byte[] {0, 1, 2, 3, (byte) index});
            case FD -> file(index);
            case OBJECT, NEW_ID -> {
                Pair<?, ?> object = object(index);
                yield isEvent ? object.resource() : object.proxy();
            }
        };
    }

    private Object file(int index) {
        var file = ServerFd.ofBytes(("file " + index).getBytes(UTF_8));
        Fd copy = Fd.duplicate(file.number());
        cleanups.addAll(List.of(file::close, copy::close));
        return isEvent ? file : copy;
    }

    private Pair<?, ?> object(int index) throws ReflectiveOperationException {
        JavaArg arg = atClient.args().get(index);
        if (arg.target() != null) {
            return bind(arg.type(), atServer.args().get(index).type());
        }
        String name = arg.external() == null ? "anything" : arg.external();
        return ends.bind(WaylandInterface.external(name), ResourceType.external(name));
    }

    private Pair<?, ?> bind(TypeName proxy, TypeName resource) throws ReflectiveOperationException {
        return ends.bind(Rig.interfaceOf(proxy), (ResourceType<?>)
                Rig.load(resource).getField("INTERFACE").get(null));
    }

    private static Object comparable(Object value) {
        return switch (value) {
            case EnumValue constant -> constant.value();
            case Resource resource -> resource.type().name() + "#" + resource.id();
            case NewResource wanted -> {
                String name = wanted.interfaceName();
                ResourceType<?> type =
                        name.equals("wl_region") ? WlRegionResource.INTERFACE : ResourceType.external(name);
                yield comparable(wanted.create(type));
            }
            case ServerFd file -> {
                try (Fd copy = Fd.duplicate(file.number())) {
                    yield Samples.comparable(copy);
                }
            }
            case null, default -> Samples.comparable(value);
        };
    }
}
