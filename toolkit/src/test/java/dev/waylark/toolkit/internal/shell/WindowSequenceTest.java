package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No order of a window's options and requests makes a real compositor end the connection. */
@OnCompositors(width = 640, height = 480)
class WindowSequenceTest {
    private static final int WINDOWS = Integer.getInteger("waylark.test.windows", 60);

    @Test
    @Feature("Windows: any order of requests")
    void anyOrderOfRequestsKeepsToTheProtocol(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            for (int seed = 0; seed < WINDOWS; seed++) {
                Random random = new Random(seed * 7919L);
                List<String> steps = new ArrayList<>();
                assertThatCode(() -> play(desk.toolkit, random, steps))
                        .as(() -> String.join(", ", steps))
                        .doesNotThrowAnyException();
            }
            assertThat(desk.toolkit.surfaces()).isEmpty();
        }
    }

    private static void play(Toolkit toolkit, Random random, List<String> steps) {
        int options = random.nextInt(16);
        steps.add("options " + options);
        try (Window window = Window.builder(toolkit)
                .size(length(random), length(random))
                .maximized((options & 1) != 0)
                .fullscreen((options & 6) == 2)
                .resizable((options & 6) != 4)
                .decorated(options < 12)
                .open()) {
            for (int i = 0; i < 20; i++) {
                steps.add("on " + window);
                step(window, random, steps);
            }
            toolkit.roundtrip();
        }
    }

    private static void step(Window window, Random random, List<String> steps) {
        boolean on = random.nextBoolean();
        int width = length(random);
        int height = length(random);
        int choice = random.nextInt(15);
        steps.add("step " + choice + " with " + on + " " + width + "x" + height);
        switch (choice) {
            case 0 -> window.setMaximized(on);
            case 1 -> window.setFullscreen(on);
            case 2 -> window.setResizable(on);
            case 3 -> window.setSize(width, height);
            case 4 -> window.setSizeLimits(on ? width : 0, on ? height : 0, on ? 0 : width, on ? 0 : height);
            case 5 -> {
                window.hide();
                window.show();
            }
            case 6 -> {
                AppSurface newest = window.toolkit().surfaces().getLast();
                window.show();
                Popup.builder(on && newest.isShown() ? newest : window)
                        .size(width, height)
                        .open();
            }
            case 7, 8 -> Desk.paint(window, 0);
            case 9 -> {
                Framebuffer outdated = window.acquire();
                window.toolkit().roundtrip();
                outdated.present();
            }
            case 10 -> {
                if (on) {
                    window.hide();
                } else {
                    window.show();
                }
            }
            case 11 -> Inside.of(window).presenter().commitIfOurs();
            default -> window.toolkit().roundtrip();
        }
    }

    /** From less than a title bar's buttons need to more than the screen has. */
    private static int length(Random random) {
        return 10 + random.nextInt(800);
    }
}
