package dev.waylark.toolkit.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.ScriptedInput;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClipboardTest extends ScriptedInput {
    private Clipboard clipboard;

    @BeforeEach
    void openWithTheFocus() {
        open("wl_data_device_manager");
        enterKeyboard();
        rig.heard();
        clipboard = input.clipboard();
        server.closeReceivedFds(true);
    }

    private void offer(String... types) {
        Resource offer = server.awaitObject("wl_data_device").create("data_offer");
        for (String type : types) {
            offer.send("offer", type);
        }
        send("wl_data_device", "selection", offer);
        rig.await("clipboardChanged");
    }

    /** The compositor's end of the next read. */
    private CompletableFuture<Descriptor> nextPipe() {
        CompletableFuture<Descriptor> pipe = new CompletableFuture<>();
        server.instead(
                "wl_data_offer.receive",
                request -> pipe.complete(request.getFd("fd").duplicate()));
        return pipe;
    }

    @Test
    void completesASlowReadOnTheLoopsThreadWhileInputGoesOn() {
        offer("STRING");
        CompletableFuture<Descriptor> pipe = nextPipe();
        CompletableFuture<String> text = clipboard.readText();
        CompletableFuture<Thread> thread = text.thenApply(value -> Thread.currentThread());
        try (Descriptor writer = rig.await(pipe)) {
            for (int key : new int[] {Keys.A, Keys.B}) {
                writer.write(new byte[] {(byte) 0xe9});
                key(key, PRESSED);
                rig.await("keyPressed " + Keys.name(key));
                assertThat(text).isNotDone();
            }
        }
        assertThat(rig.await(text)).isEqualTo("éé");
        assertThat(thread).isCompletedWithValue(Thread.currentThread());
    }

    @Test
    @Feature("Transfers: a peer that stalls")
    void givesUpOnAPeerThatStalls() {
        input.setTransferTimeout(Duration.ofMillis(20));
        offer("image/png");
        CompletableFuture<Descriptor> pipe = nextPipe();
        CompletableFuture<byte[]> read = clipboard.read("image/png");
        assertThatThrownBy(() -> rig.await(read))
                .hasCauseInstanceOf(IOException.class)
                .hasMessageContaining("sent nothing");
        rig.await(pipe).close();
    }

    @Test
    void endsAReadThatIsCancelledOrOutlivesTheToolkit() {
        offer("image/png");
        for (boolean cancel : new boolean[] {true, false}) {
            CompletableFuture<Descriptor> pipe = nextPipe();
            CompletableFuture<Long> read = clipboard.transferTo("image/png", OutputStream.nullOutputStream());
            try (Descriptor writer = rig.await(pipe)) {
                if (cancel) {
                    read.cancel(true);
                } else {
                    rig.toolkit.close();
                }
                assertThat(read).isCompletedExceptionally();
                Eventually.passes(() ->
                        assertThatThrownBy(() -> writer.write(new byte[1])).hasMessageContaining("write"));
            }
        }
    }

    @Test
    void boundsWhatReadersThatNeverReadCanHold() {
        AtomicInteger writing = new AtomicInteger();
        AtomicInteger started = new AtomicInteger();
        clipboard.set(Content.of("image/png", out -> {
            writing.incrementAndGet();
            started.incrementAndGet();
            try {
                out.write(new byte[1 << 17]);
            } finally {
                writing.decrementAndGet();
            }
        }));
        try (Descriptor.Pipe pipe = Descriptor.pipe()) {
            pipe.writer().write(new byte[1 << 16]);
            for (int i = 0; i < 50; i++) {
                send("wl_data_source", "send", "image/png", pipe.writer());
            }
            rig.until("the bound", () -> started.get() == 50 && writing.get() == Transfers.MOST_SERVED);
            input.setTransferTimeout(Duration.ofMillis(20));
            rig.until("the time-out", () -> writing.get() == 0);
        }
    }

    @Test
    void pastesItsOwnContentWithoutTheCompositor() {
        server.on("wl_data_device.set_selection", request -> {
            Resource offer = request.target().create("data_offer");
            server.requests("wl_data_source.offer").forEach(type -> offer.send("offer", type.getString("mime_type")));
            request.target().send("selection", offer);
        });
        clipboard.set(Content.text("mine").and(Content.of("text/html", out -> out.write('h'))));
        assertThat(clipboard.readText()).isCompletedWithValue("mine");
        rig.await("clipboardChanged");
        rig.heard();
        assertThat(clipboard.readText()).isCompletedWithValue("mine");
        assertThat(rig.await(clipboard.read("text/html"))).asString().isEqualTo("h");
        assertThat(clipboard.mimeTypes()).containsExactly(Content.TEXT, "text/plain", "UTF8_STRING", "text/html");
        assertThat(clipboard.read("image/png")).isCompletedExceptionally();
        assertThat(requests("wl_data_offer.receive")).isEmpty();
    }

    @Test
    void noticesThatTheCompositorRefusedItsContent() {
        offer("image/png");
        clipboard.setText("ignored");
        rig.await("clipboardChanged");
        assertThat(clipboard.isOwned()).isFalse();
        assertThat(clipboard.mimeTypes()).containsExactly("image/png");
    }

    @Test
    void destroysTheOffersThatItIsDoneWith() {
        for (int i = 0; i < 5; i++) {
            server.awaitObject("wl_data_device").create("data_offer");
            offer("image/png");
        }
        rig.heard();
        assertThat(server.objects("wl_data_offer")).hasSize(1);
    }

    @Test
    void copiesAgainWhenTheCompositorCancelsASecondUseOfASerial() {
        Set<Integer> serials = new HashSet<>();
        server.on("wl_data_device.set_selection", request -> {
            Resource source = (Resource) request.get("source");
            if (!serials.add(request.getInt("serial"))) {
                source.send("cancelled");
                return;
            }
            Resource offer = request.target().create("data_offer");
            server.requests("wl_data_source.offer").stream()
                    .filter(type -> type.target() == source)
                    .forEach(type -> offer.send("offer", type.getString("mime_type")));
            request.target().send("selection", offer);
        });

        clipboard.setText("first");
        clipboard.setText("second");
        rig.heard();
        rig.heard();

        assertThat(clipboard.isOwned()).isTrue();
        assertThat(clipboard.readText()).isCompletedWithValue("second");
    }
}
