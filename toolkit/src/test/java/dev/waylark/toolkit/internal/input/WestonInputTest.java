package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.testing.CompositorExtension;
import dev.waylark.testing.Weston;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.ScrollEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WestonInputTest extends RealInputChecks {
    @RegisterExtension
    static final CompositorExtension<Weston> WESTON = CompositorExtension.of(Weston::startOnXvfb);

    @Override
    Weston compositor() {
        return WESTON.get();
    }

    @Test
    void timesEventsInNanoseconds() {
        List<Long> times = new ArrayList<>();
        Set<Integer> resolutions = new HashSet<>();
        Consumer<InputEvent> note = event -> {
            times.add(event.timeNanos());
            resolutions.add(event.timeResolutionNanos());
        };
        rig.input.addListener(new InputListener() {
            @Override
            public void keyReleased(KeyEvent event) {
                note.accept(event);
            }

            @Override
            public void pointerMoved(PointerEvent event) {
                note.accept(event);
            }

            @Override
            public void buttonPressed(ButtonEvent event) {
                note.accept(event);
            }

            @Override
            public void scrolled(ScrollEvent event) {
                note.accept(event);
            }
        });
        user().tap(Keys.A);
        user().moveBy(3, 3);
        user().click(Buttons.LEFT);
        user().scroll(0, 1);
        rig.await("scrolled");
        assertThat(rig.input.supportsPreciseTimestamps()).isTrue();
        assertThat(resolutions).containsExactly(1);
        assertThat(times).hasSize(4).isSorted().doesNotHaveDuplicates().anyMatch(nanos -> nanos % 1_000_000 != 0);
    }

    @Test
    void saysThatItHasNoPrimarySelection() {
        Clipboard primary = rig.input.primarySelection();
        assertThat(rig.input.supportsPrimarySelection()).isFalse();
        assertThat(rig.input.supportsClipboard()).isTrue();
        assertThat(primary.readText()).isCompletedExceptionally();
        assertThatThrownBy(() -> primary.setText("selected"))
                .isInstanceOf(MissingGlobalException.class)
                .hasMessageContaining("zwp_primary_selection_device_manager_v1");
    }
}
