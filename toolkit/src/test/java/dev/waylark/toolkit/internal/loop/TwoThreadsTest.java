package dev.waylark.toolkit.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warning about a second thread in the toolkit. */
class TwoThreadsTest {
    private final Logger logger = Logger.getLogger("dev.waylark");
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final Display display = Display.connect(desktop.socket());
    private final Toolkit toolkit = Toolkit.on(display);
    private final Window window = Window.builder(toolkit).decorated(false).open();

    @BeforeEach
    void listen() {
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    }

    @AfterEach
    void close() {
        logger.setFilter(null);
        display.close();
        desktop.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"poll", "title", "key", "mouse", "draw"})
    void itComesOnceAndNamesBoth(String kind) {
        Runnable call = switch (kind) {
            case "poll" -> toolkit::poll;
            case "title" -> () -> window.setTitle("Other");
            case "key" -> () -> toolkit.input().isKeyDown(Keys.W);
            case "mouse" -> () -> toolkit.input().deltaX();
            default -> window::acquire;
        };
        onAnotherThread(call);
        whileDispatching(() -> {
            toolkit.execute(() -> {});
            toolkit.wakeup();
            window.setCloseRequested(window.framebufferWidth() > 0 && window.isShown());
        });
        assertThat(warnings).as("taking turns, and what any thread may do").isEmpty();

        whileDispatching(call);
        whileDispatching(call);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("\"intruder\"", "\"" + Thread.currentThread().getName() + "\"");
    }

    private void whileDispatching(Runnable call) {
        toolkit.execute(() -> onAnotherThread(call));
        toolkit.roundtrip();
    }

    private static void onAnotherThread(Runnable call) {
        CompletableFuture.runAsync(call, work -> new Thread(work, "intruder").start())
                .join();
    }
}
