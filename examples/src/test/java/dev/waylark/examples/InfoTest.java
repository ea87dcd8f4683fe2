package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.examples.launch.Run;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class InfoTest {
    private static final Pattern GLOBAL = Pattern.compile("interface: '(\\w+)', +version: +(\\d+), name: +(\\d+)");
    private static final Pattern FORMAT = Pattern.compile("= '....'");

    private static void agreesWithWaylandInfo(Compositor compositor, String info) {
        String oracle = compositor.run("wayland-info");
        List<String> globals = GLOBAL.matcher(oracle)
                .results()
                .map(global -> global.group(1) + " version " + global.group(2) + " (name " + global.group(3) + ")")
                .toList();
        assertThat(section(info, "Globals")).hasSizeGreaterThan(10).isEqualTo(globals);
        assertThat(section(info, "Shm formats"))
                .contains("ARGB8888", "XRGB8888")
                .hasSameSizeAs(FORMAT.matcher(oracle).results().toList());
    }

    private static List<String> section(String info, String title) {
        return info.lines()
                .dropWhile(line -> !line.equals(title))
                .skip(1)
                .takeWhile(line -> line.startsWith(" "))
                .map(String::strip)
                .toList();
    }

    @Test
    void onWeston() {
        try (var weston = Weston.start()) {
            String info = ForkedJvm.of(Run.class)
                    .arguments(Info.class.getName())
                    .environment(weston.environment())
                    .run()
                    .requireSuccess()
                    .out();
            agreesWithWaylandInfo(weston, info);
            assertThat(info).contains("800x600 at 60.000 Hz");
            assertThat(section(info, "Seats")).containsExactly("none");
        }
    }

    @Test
    void onSway() {
        try (var sway = Sway.builder().size(640, 480).scale(2).layout("us").start();
                var display = Display.connect(sway.socket())) {
            String info = Info.describe(display);
            agreesWithWaylandInfo(sway, info);
            assertThat(info).contains("HEADLESS-1: ", "640x480 at 60.000 Hz", "scale 2");
            assertThat(section(info, "Seats")).singleElement().asString().contains("seat0", "POINTER", "KEYBOARD");
        }
    }

    @Test
    void withNoDesktopThereIsAMessageAndNoStackTrace() {
        Outcome outcome =
                ForkedJvm.of(Run.class).arguments(Info.class.getName()).run();

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("XDG_RUNTIME_DIR").doesNotContain("Exception", "\tat ");
    }
}
