package dev.waylark.acceptance.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.testing.TestDesktop;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of the scripted desktop's protocols, each with the error that its XML names. */
class ViolationsTest {
    @RegisterExtension
    final TestDesktop desktop = new TestDesktop();

    private static Arguments offence(String blamed, int code, String text, Consumer<Bare> act) {
        return arguments(text, blamed, code, act);
    }

    static Stream<Arguments> offences() {
        return Stream.of(
                offence("wl_surface", 0, "scale of 0", c -> c.surface.setBufferScale(0)),
                offence("wl_surface", 1, "no transform", c -> c.surface.setBufferTransform(WlOutput.Transform.of(9))),
                offence("wl_surface", 2, "does not divide", c -> {
                    c.surface.setBufferScale(2);
                    c.show(c.surface, 3, 4, 0);
                }),
                offence("wl_surface", 3, "no offset", c -> c.surface.attach(null, 1, 0)),
                offence("wl_surface", 4, "before the object of its role", c -> {
                    c.xdgSurface().getToplevel();
                    c.surface.destroy();
                }),
                offence("wl_subcompositor", 0, "has a role", c -> {
                    c.xdgSurface();
                    c.subcompositor.getSubsurface(c.surface, c.newSurface());
                }),
                offence(
                        "wl_subcompositor",
                        1,
                        "own ancestor",
                        c -> c.subcompositor.getSubsurface(c.surface, c.surface)),
                offence(
                        "wl_subsurface",
                        0,
                        "neither a sibling",
                        c -> c.subcompositor
                                .getSubsurface(c.newSurface(), c.surface)
                                .placeAbove(c.newSurface())),
                offence(
                        "wp_viewport",
                        0,
                        "destination of 0x1",
                        c -> c.viewport(c.surface).setDestination(0, 1)),
                offence("wp_viewport", 2, "beyond the buffer", c -> {
                    c.viewport(c.surface).setSource(2, 0, 4, 4);
                    c.show(c.surface, 4, 4, 0);
                }),
                offence(
                        "wl_seat",
                        0,
                        "no touch",
                        c -> c.display.bind(WlSeat.INTERFACE, 9).getTouch()));
    }

    static Stream<Arguments> shellOffences() {
        return Stream.of(
                offence("xdg_wm_base", 0, "has a role", c -> {
                    c.xdgSurface();
                    c.xdgSurface();
                }),
                offence("xdg_wm_base", 1, "before its surfaces", c -> {
                    c.xdgSurface();
                    c.shell.destroy();
                }),
                offence("xdg_wm_base", 3, "committed with no parent", c -> {
                    XdgPositioner place = c.shell.createPositioner();
                    place.setSize(5, 5);
                    place.setAnchorRect(0, 0, 1, 1);
                    c.xdgSurface().getPopup(null, place);
                    c.display.roundtrip();
                    c.surface.commit();
                }),
                offence("xdg_toplevel", 1, "its own ancestor", c -> {
                    XdgToplevel window = c.xdgSurface().getToplevel();
                    window.setParent(window);
                }),
                offence("xdg_wm_base", 5, "needs a size", c -> {
                    XdgSurface parent = c.xdgSurface();
                    parent.getToplevel();
                    c.shell.getXdgSurface(c.newSurface()).getPopup(parent, c.shell.createPositioner());
                }),
                offence(
                        "xdg_positioner",
                        0,
                        "popup of 0x0",
                        c -> c.shell.createPositioner().setSize(0, 0)),
                offence(
                        "xdg_surface",
                        1,
                        "must first become",
                        c -> c.xdgSurface().setWindowGeometry(0, 0, 1, 1)),
                offence("xdg_surface", 3, "before a configure", c -> {
                    c.xdgSurface().getToplevel();
                    c.show(c.surface, 2, 2, 0);
                }),
                offence("xdg_surface", 4, "serial 77", c -> {
                    XdgSurface window = c.xdgSurface();
                    window.getToplevel();
                    window.ackConfigure(77);
                }),
                offence(
                        "xdg_toplevel",
                        2,
                        "limit cannot be",
                        c -> c.xdgSurface().getToplevel().setMinSize(-1, 0)));
    }

    @ParameterizedTest(name = "{1}: {0}")
    @MethodSource({"offences", "shellOffences"})
    void dropsTheClient(String text, String blamed, int code, Consumer<Bare> act) {
        try (var client = new Bare(desktop)) {
            act.accept(client);

            assertThat(desktop.awaitProtocolError()).startsWith(blamed + "#").contains(": error " + code + ": ", text);
        }
    }
}
