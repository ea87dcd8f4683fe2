package dev.waylark.toolkit.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A compositor that gives the keyboard to the strip that was clicked, as Weston 10 does. */
class FrameKeyboardTest {
    private final Stage stage = new Stage(window -> window);
    private final Resource content = stage.content.surface();
    private final Resource bar = stage.strips.getFirst();
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void focus() {
        stage.send("wl_keyboard", "enter", 1, content, new int[] {Keys.LEFT_SHIFT});
        stage.settle();
        stage.toolkit.input().addListener(new InputListener() {
            @Override
            public void keyboardEntered(InputEvent event) {
                heard.add("entered");
            }

            @Override
            public void keyboardLeft(InputEvent event) {
                heard.add(event.isSynthetic() ? "left, synthetic" : "left");
            }

            @Override
            public void keyReleased(KeyEvent event) {
                heard.add("released");
            }
        });
    }

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void theProgramHearsNothingOfAMoveBetweenItsWindowAndTheFrame() {
        move(content, bar, Keys.LEFT_SHIFT);
        move(bar, content, Keys.LEFT_SHIFT);
        assertThat(heard).isEmpty();
        assertThat(stage.toolkit.input().isKeyDown(Keys.LEFT_SHIFT)).isTrue();
    }

    @Test
    void aKeyThatWentUpMeanwhileIsReleased() {
        move(content, bar);
        assertThat(heard).containsExactly("released", "left", "entered");
    }

    @Test
    void aLeaveAloneIsHeardAlsoByAProgramThatDispatchesTheDisplay() {
        stage.send("wl_keyboard", "leave", 2, content);
        Eventually.passes(() -> {
            stage.display.roundtrip();
            assertThat(heard).containsExactly("released", "left");
        });
    }

    @Test
    void aStripOutlivesItsFrameUnseenUntilTheKeyboardLeavesIt() {
        move(content, bar, Keys.LEFT_SHIFT);
        stage.window.setDecorated(false);
        stage.settle();
        assertThat(Stage.stripsOn(stage.server)).containsExactly(bar);
        assertThat(stage.bar().origin().getInt("width")).isOne();
        assertThat(stage.desktop.pixel(stage.bar(), 0, 0)).isZero();
        move(bar, content, Keys.LEFT_SHIFT);
        assertThat(bar.isDestroyed()).isTrue();
        assertThat(heard).isEmpty();
    }

    @Test
    void suchAStripGoesWithTheToolkit() {
        move(content, bar, Keys.LEFT_SHIFT);
        stage.window.setDecorated(false);
        stage.toolkit.close();
        stage.display.roundtrip();
        assertThat(stage.server.objects("wl_surface")).isEmpty();
    }

    private void move(Resource from, Resource to, int... keys) {
        stage.server.batch(() -> {
            stage.send("wl_keyboard", "leave", stage.server.nextSerial(), from);
            stage.send("wl_keyboard", "enter", stage.server.nextSerial(), to, keys);
        });
        stage.settle();
    }
}
