package dev.waylark.toolkit.internal.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Drag;
import dev.waylark.toolkit.Drop;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.ScriptedInput;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DragAndDropTest extends ScriptedInput {
    private static final String ANSWERS = "wl_data_offer.(accept|set_actions|finish|destroy)";

    private Drop drop;
    private Consumer<Drop> onDrop = dropped -> {};

    @BeforeEach
    void openAndListen() {
        open("wl_data_device_manager");
        server.closeReceivedFds(true);
        input.addListener(new InputListener() {
            @Override
            public void dragEntered(Drop entered) {
                drop = entered;
            }

            @Override
            public void dropped(Drop dropped) {
                onDrop.accept(dropped);
            }
        });
    }

    private void hover() {
        Resource offer = server.awaitObject("wl_data_device").create("data_offer");
        offer.send("offer", "UTF8_STRING");
        offer.send("source_actions", 7);
        send("wl_data_device", "enter", 40, surface, 1.0, 2.0, offer);
        rig.await("dragEntered");
    }

    private void acceptAndDrop(DndAction action) {
        hover();
        assertThat(drop.accept(Content.TEXT, action, action)).isTrue();
        requests("");
        send("wl_data_offer", "action", action.value());
        send("wl_data_device", "drop");
        send("wl_data_device", "leave");
    }

    @Test
    void answersOnlyWhenTheAnswerChanges() {
        hover();
        assertThat(drop.accept("image/png")).isFalse();
        drop.accept(Content.TEXT);
        drop.accept(Content.TEXT);
        assertThat(requests(ANSWERS)).containsExactly("wl_data_offer.accept", "wl_data_offer.set_actions");
        drop.reject();
        send("wl_data_device", "drop");
        assertThat(rig.heard()).containsExactly("dragLeft");
        assertThat(requests(ANSWERS)).endsWith("wl_data_offer.destroy").doesNotContain("wl_data_offer.finish");
        assertThat(drop.accept(Content.TEXT)).isFalse();
    }

    @Test
    void acceptsAgainWithEachMovement() {
        hover();
        send("wl_data_device", "motion", 1000, 1.0, 1.0);
        assertThat(requests(ANSWERS)).isEmpty();
        drop.accept(Content.TEXT);
        requests(ANSWERS);
        send("wl_data_device", "motion", 1001, 2.0, 2.0);
        assertThat(requests(ANSWERS)).containsExactly("wl_data_offer.accept");
    }

    @Test
    void finishesOnlyOnceItHasRead() {
        CompletableFuture<Descriptor> pipe = new CompletableFuture<>();
        server.on(
                "wl_data_offer.receive",
                request -> pipe.complete(request.getFd("fd").duplicate()));
        List<CompletableFuture<String>> reads = new ArrayList<>();
        onDrop = dropped -> reads.add(dropped.readText());
        acceptAndDrop(DndAction.MOVE);
        try (Descriptor writer = rig.await(pipe)) {
            assertThat(requests(ANSWERS)).isEmpty();
            writer.write("moved".getBytes(UTF_8));
        }
        assertThat(rig.await(reads.getFirst())).isEqualTo("moved");
        assertThat(requests(ANSWERS)).containsExactly("wl_data_offer.finish", "wl_data_offer.destroy");
    }

    @Test
    void doesNotFinishAMoveWhoseListenerFailed() {
        onDrop = dropped -> {
            throw new IllegalStateException("no room");
        };
        acceptAndDrop(DndAction.MOVE);
        assertThatThrownBy(rig::heard).hasMessage("no room");
        assertThat(requests(ANSWERS)).containsExactly("wl_data_offer.destroy");
    }

    @Test
    void doesNotFinishAMoveWhoseTypeWasNotOnOffer() {
        onDrop = dropped -> assertThat(dropped.readFiles()).isCompletedExceptionally();
        acceptAndDrop(DndAction.MOVE);
        assertThat(requests(ANSWERS)).containsExactly("wl_data_offer.destroy");
    }

    @Test
    @Feature("Transfers: asking the user what a drop does")
    void waitsForTheUsersAnswerToAsk() {
        onDrop = Drop::keep;
        acceptAndDrop(DndAction.ASK);
        assertThat(requests(ANSWERS)).isEmpty();
        drop.accept(Content.TEXT, DndAction.MOVE, DndAction.MOVE);
        drop.finish();
        assertThat(requests(ANSWERS))
                .containsExactly("wl_data_offer.set_actions", "wl_data_offer.finish", "wl_data_offer.destroy");
    }

    @Test
    void dragsByTouchWithAnIconHeldByItsHotspot() {
        send("wl_touch", "down", 77, 1000, surface, 0, 1.0, 2.0);
        send("wl_touch", "frame");
        rig.heard();
        Drag drag = rig.seat().startDrag(Content.text("x"), DndAction.COPY, Cursor.image(8, 8, new int[64], 3, 5));
        rig.heard();
        assertThat(server.await("wl_data_device.start_drag").getInt("serial")).isEqualTo(77);
        assertThat(server.await("wl_surface.offset").arguments()).containsExactly(-3, -5);
        send("wl_data_source", "cancelled");
        assertThat(rig.heard()).startsWith("touchUp finger 0 at 1.0, 2.0, synthetic");
        assertThat(drag.result()).isCompletedWithValue(DndAction.NONE);
        assertThat(requests(".*destroy")).endsWith("wl_data_source.destroy", "wl_surface.destroy", "wl_buffer.destroy");
    }

    @Test
    void endsADragThatTheCompositorIgnored() {
        Content content = Content.text("x");
        assertThatThrownBy(() -> rig.seat().startDrag(content, DndAction.COPY))
                .isInstanceOf(IllegalStateException.class);
        enterPointer();
        button(Buttons.LEFT, PRESSED);
        rig.heard();
        assertThatThrownBy(() -> rig.seat().startDrag(content, DndAction.of(8)))
                .isInstanceOf(IllegalArgumentException.class);
        Drag drag = rig.seat().startDrag(content, DndAction.COPY);
        button(Buttons.LEFT, RELEASED);
        assertThat(rig.await(drag.result())).isEqualTo(DndAction.NONE);
    }
}
