package dev.waylark.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.GlobalListener;
import dev.waylark.MissingGlobalException;
import dev.waylark.Rig;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlRegistry;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedGlobal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GlobalsTest extends Rig {
    private final List<String> heard = log();

    private final GlobalListener listener = new GlobalListener() {
        @Override
        public void added(Global global) {
            heard.add("+" + global.interfaceName());
        }

        @Override
        public void removed(Global global) {
            heard.add("-" + global.interfaceName());
        }
    };

    @Test
    void globalsAreKnownOnConnectInOrder() {
        assertThat(display.globals())
                .hasSize(4)
                .startsWith(new Global(1, "wl_compositor", 6), new Global(2, "wl_seat", 7));
    }

    @Test
    void theVersionIsTheLowestOfCallerBuildAndCompositor() {
        compositor.advertise("wl_output", 99);
        display.roundtrip();

        assertThat(display.bind(WlSeat.INTERFACE, 3).version()).isEqualTo(3);
        assertThat(display.bind(WlSeat.INTERFACE, 9).version()).isEqualTo(7);
        assertThat(display.bind(WlOutput.INTERFACE, 200).version()).isEqualTo(WlOutput.INTERFACE.version());
        assertThat(surface().frame().version()).isEqualTo(6);
    }

    @Test
    void tryBindIsEmptyForWhatIsMissingOrTooOld() {
        assertThat(display.tryBind(WlShm.INTERFACE, 1)).isEmpty();
        assertThat(display.tryBind(WlSeat.INTERFACE, 8, 9)).isEmpty();
        assertThat(display.tryBind(WlSeat.INTERFACE, 7, 9)).isPresent();
    }

    @Test
    void aListenerHearsOfPresentGlobalsAndOfChanges() {
        display.addGlobalListener(listener);
        assertThat(heard).hasSize(4);
        heard.clear();

        ScriptedGlobal monitor = compositor.advertise("wl_output", 4);
        display.roundtrip();
        Global global = display.globals(WlOutput.INTERFACE).getFirst();
        monitor.remove();
        display.roundtrip();
        display.removeGlobalListener(listener);
        compositor.advertise("wl_shm", 1);
        display.roundtrip();

        assertThat(heard).containsExactly("+wl_output", "-wl_output");
        assertThatExceptionOfType(MissingGlobalException.class)
                .isThrownBy(() -> display.bind(global, WlOutput.INTERFACE, 4))
                .satisfies(e -> assertThat(e.interfaceName()).isEqualTo("wl_output"));
    }

    @Test
    void aRemovalIsAcknowledgedWhereTheCompositorOffersThat() {
        ScriptedGlobal old = compositor.advertise("wl_fixes", 1);
        compositor.advertise("wl_output", 4).remove();
        display.roundtrip();
        assertThat(received()).doesNotContain("wl_fixes.ack_global_remove");

        compositor.advertise("wl_fixes", 2);
        ScriptedGlobal monitor = compositor.advertise("wl_output", 4);
        monitor.remove();
        old.remove();
        display.roundtrip();
        display.roundtrip();

        assertThat(compositor.requests("wl_fixes.ack_global_remove"))
                .allMatch(ack -> ack.getObject("registry").interfaceName().equals("wl_registry"))
                .extracting(ack -> ack.getInt("name"))
                .containsExactly(monitor.name(), old.name());
        assertThat(compositor.objects("wl_fixes")).isEmpty();
    }

    @Test
    void noAcknowledgementOvertakesABindOfAnotherThread() {
        compositor.advertise("wl_fixes", 2);
        Set<Integer> acknowledged = new HashSet<>();
        compositor.on("wl_fixes.ack_global_remove", ack -> acknowledged.add(ack.getInt("name")));
        compositor.on("wl_registry.bind", bind -> assertThat(acknowledged).doesNotContain(bind.getInt("name")));
        var done = new AtomicBoolean();
        Worker binder = Worker.start(() -> {
            while (!done.get()) {
                display.tryBind(WlOutput.INTERFACE, 4).ifPresent(WlOutput::close);
                Thread.yield();
            }
        });
        for (int i = 0; i < 50; i++) {
            ScriptedGlobal monitor = compositor.advertise("wl_output", 4);
            display.roundtrip();
            monitor.remove();
            display.roundtrip();
        }
        done.set(true);
        binder.join();
        display.roundtrip();

        assertThat(compositor.requests("wl_fixes.ack_global_remove")).hasSize(50);
    }

    @Test
    @Tag("libwayland")
    void aBorrowedDisplayLeavesNoRegistryBehind() {
        compositor.advertise("wl_fixes", 1);
        compositor.on(
                "wl_fixes.destroy_registry",
                request -> request.getObject("registry").destroy());

        Display.borrow(display.address()).close();

        display.roundtrip();
        assertThat(compositor.objects("wl_registry"))
                .singleElement()
                .extracting(Resource::id)
                .isEqualTo(2);
        assertThat(compositor.objects("wl_fixes")).isEmpty();
    }

    @Test
    void oneListenersFailureDoesNotHideTheNewsFromTheNext() {
        var failure = new IllegalStateException("no");
        display.addGlobalListener(new GlobalListener() {
            @Override
            public void removed(Global global) {
                throw failure;
            }
        });
        display.addGlobalListener(listener);
        compositor.advertise("wl_output", 4).remove();

        assertThatThrownBy(display::roundtrip).isSameAs(failure);
        assertThat(heard).endsWith("+wl_output", "-wl_output");
    }

    @Test
    void aSecondRegistryCanBindAGlobalThatItHearsOfFirst() {
        List<WlOutput> bound = log();
        WlRegistry registry = display.wlDisplay().getRegistry();
        display.roundtrip();
        registry.setListener(new WlRegistry.Listener() {
            @Override
            public void global(int name, String interfaceName, int version) {
                if (bound.isEmpty()) {
                    bound.add(registry.bind(name, WlOutput.INTERFACE, version));
                }
            }
        });
        Resource newest = peer(registry);
        // libwayland-server tells the newest registry first.
        compositor.batch(() -> {
            newest.send("global", 5, "wl_output", 4);
            compositor.advertise("wl_output", 4);
        });
        display.roundtrip();

        assertThat(peer(bound.getFirst()).version()).isEqualTo(4);
    }
}
