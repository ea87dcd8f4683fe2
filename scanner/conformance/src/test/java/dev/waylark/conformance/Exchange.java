package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.WaylandProxy;
import dev.waylark.conformance.Samples.Sample;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.model.ArgType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;

/** Sends one message over the socket, on a fresh object, and checks what arrives. */
final class Exchange {
    private final Rig rig;
    private final JavaClass owner;
    private final JavaMessage message;
    private final boolean edge;

    /** The two ways to receive an event. */
    enum Receiver {
        LISTENER,
        EVENT
    }

    Exchange(Rig rig, JavaClass owner, JavaMessage message, boolean edge) {
        this.rig = rig;
        this.owner = owner;
        this.message = message;
        this.edge = edge;
    }

    static String name(JavaClass owner, JavaMessage message) {
        return owner.wire().name() + "." + message.wire().name();
    }

    void request() throws ReflectiveOperationException {
        String name = name(owner, message);
        try (var samples = new Samples(rig)) {
            WaylandProxy proxy = rig.create(owner.type());
            Resource peer = rig.peer(proxy);
            List<Object> given = new ArrayList<>();
            List<Object> expected = new ArrayList<>();
            int newId = -1;
            for (JavaArg arg : message.args()) {
                if (arg.wire().type() == ArgType.NEW_ID) {
                    expected.addAll(message.isGeneric() ? List.of("wl_compositor", 3) : List.of());
                    newId = expected.size();
                } else {
                    // The compositor checks this one number.
                    Sample sample = name.equals("wl_registry.bind")
                            ? Sample.alike(
                                    rig.compositor.advertise("wl_compositor").name())
                            : samples.next(arg, edge);
                    given.add(sample.java());
                    expected.add(Samples.comparable(sample.wire()));
                }
            }
            given.addAll(message.isGeneric() ? List.of(WlCompositor.INTERFACE, 3) : List.of());
            rig.settle();
            rig.compositor.clearRequests();

            Object created = method(proxy.getClass(), message.method()).invoke(proxy, given.toArray());
            rig.settle();

            Request received = rig.compositor.await(name);
            if (newId >= 0) {
                expected.add(newId, Samples.comparable(created));
                assertThat(((WaylandProxy) created).version())
                        .as(name)
                        .isEqualTo(received.created().version());
            }
            assertThat(received.target()).as(name).isSameAs(peer);
            assertThat(comparable(received.arguments())).as(name).isEqualTo(expected);
            assertThat(proxy.isClosed())
                    .as(name + " closes")
                    .isEqualTo(message.wire().destructor());
        }
    }

    void event(Receiver receiver) throws ReflectiveOperationException {
        String name = name(owner, message) + " through " + receiver;
        try (var samples = new Samples(rig)) {
            WaylandProxy proxy = rig.create(owner.type());
            Resource peer = rig.peer(proxy);
            List<Object> wire = new ArrayList<>();
            for (JavaArg arg : message.args()) {
                if (arg.wire().type() != ArgType.NEW_ID) {
                    wire.add(samples.next(arg, edge).wire());
                }
            }
            List<Object> heard = new ArrayList<>();
            if (receiver == Receiver.LISTENER) {
                listen(proxy, heard);
            } else {
                handle(proxy, heard);
            }
            List<Resource> before = peer.client().objects();

            peer.send(message.wire().name(), wire.toArray());
            List<Resource> born = new ArrayList<>(peer.client().objects());
            born.removeAll(new HashSet<>(before));
            rig.display.roundtrip();

            List<Object> expected = new ArrayList<>();
            expected.add(receiver == Receiver.LISTENER ? message.method() : message.recordName());
            message.args()
                    .forEach(arg -> expected.add(
                            arg.wire().type() == ArgType.NEW_ID ? born.removeFirst() : wire.removeFirst()));
            assertThat(heard).as(name).isEqualTo(comparable(expected));
            assertThat(proxy.isClosed())
                    .as(name + " closes")
                    .isEqualTo(message.wire().destructor());
            if (owner.wire().name().equals("wl_registry")) {
                // An open registry would go on hearing of the globals that later exchanges add.
                proxy.close();
            }
        }
    }

    private void listen(WaylandProxy proxy, List<Object> heard) throws ReflectiveOperationException {
        Class<?> type = Rig.load(owner.type().member("Listener"));
        InvocationHandler recorder = (_, method, values) -> {
            heard.add(method.getName());
            heard.addAll(comparable(values == null ? List.of() : Arrays.asList(values)));
            return null;
        };
        Object listener = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, recorder);
        method(proxy.getClass(), "setListener").invoke(proxy, listener);
    }

    private static void handle(WaylandProxy proxy, List<Object> heard) throws ReflectiveOperationException {
        Consumer<Record> recorder = event -> {
            heard.add(event.getClass().getSimpleName());
            for (RecordComponent component : event.getClass().getRecordComponents()) {
                try {
                    heard.add(Samples.comparable(component.getAccessor().invoke(event)));
                } catch (ReflectiveOperationException e) {
                    throw new AssertionError(e);
                }
            }
        };
        method(proxy.getClass(), "onEvent").invoke(proxy, recorder);
    }

    private static Method method(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .filter(each -> !List.of(each.getParameterTypes()).contains(List.class))
                .findFirst()
                .orElseThrow();
    }

    private static List<Object> comparable(List<Object> values) {
        return values.stream().map(Samples::comparable).toList();
    }
}
