package dev.waylark.toolkit.outputmanagement;

import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputConfigurationV1;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Changes to some monitors, to be made together. It holds no protocol object between calls, so it needs no closing,
 * and it can be tested, edited and applied in any order. It is used on the dispatching thread.
 *
 * <p>It is tied to the snapshot that it began from. Once any monitor has changed, by this configuration too, its
 * outcome is {@link ChangeOutcome#CANCELLED}: {@linkplain OutputManager#configure() begin again}. Outcomes complete on
 * the dispatching thread, and fail with {@link IllegalStateException} if the manager closes first.
 */
public final class OutputConfiguration {
    private final OutputManager manager;
    private final List<Head> snapshot;
    private final int serial;
    private final List<HeadConfiguration> heads;

    /** The compositor describes a change after it reports success, so the answer waits for a sync as well. */
    private final class Answer implements ZwlrOutputConfigurationV1.Listener {
        private final ZwlrOutputConfigurationV1 proxy;
        private final CompletableFuture<ChangeOutcome> outcome;

        Answer(ZwlrOutputConfigurationV1 proxy) {
            this.proxy = proxy;
            this.outcome = manager.scope.answerFrom(proxy);
        }

        @Override
        public void succeeded() {
            settle(ChangeOutcome.SUCCEEDED);
        }

        @Override
        public void failed() {
            settle(ChangeOutcome.FAILED);
        }

        @Override
        public void cancelled() {
            settle(ChangeOutcome.CANCELLED);
        }

        private void settle(ChangeOutcome result) {
            WlCallback sync = manager.scope.own(proxy.display().wlDisplay().sync());
            sync.onEvent(_ -> {
                outcome.complete(result);
                proxy.close();
            });
        }
    }

    OutputConfiguration(OutputManager manager, List<Head> snapshot, int serial) {
        this.manager = manager;
        this.snapshot = snapshot;
        this.serial = serial;
        this.heads = snapshot.stream()
                .map(head -> new HeadConfiguration(head, manager.supportsAdaptiveSync()))
                .toList();
    }

    /** {@return the settings of every head in the snapshot, in an unmodifiable list} */
    public List<HeadConfiguration> heads() {
        return heads;
    }

    /**
     * Gives one head's settings, to change.
     *
     * @param name such as {@code HDMI-A-1}
     * @return the same object every time
     * @throws IllegalArgumentException if the snapshot has no such head
     */
    public HeadConfiguration head(String name) {
        return heads.stream()
                .filter(settings -> settings.head().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no output " + name + ". These exist: "
                        + String.join(", ", snapshot.stream().map(Head::name).toList())));
    }

    /**
     * Asks whether this could be applied, and changes nothing. Applying may fail all the same.
     *
     * @return the outcome
     * @throws IllegalStateException if the manager is closed
     */
    public CompletableFuture<ChangeOutcome> test() {
        return send(false);
    }

    /**
     * Makes the changes. The compositor may adjust them, as by rounding a scale; {@link OutputManager#heads()} shows
     * what it has made of them by the time of the outcome.
     *
     * @return the outcome
     * @throws IllegalStateException if the manager is closed
     */
    public CompletableFuture<ChangeOutcome> apply() {
        return send(true);
    }

    @Override
    public String toString() {
        return "OutputConfiguration" + heads;
    }

    private CompletableFuture<ChangeOutcome> send(boolean apply) {
        manager.scope.requireOpen("configure outputs");
        // Naming a head or mode that has gone, or leaving out one that has come, could end the connection.
        if (!manager.isCurrent(snapshot, serial) || heads.stream().anyMatch(HeadConfiguration::lostItsMode)) {
            return CompletableFuture.completedFuture(ChangeOutcome.CANCELLED);
        }
        ZwlrOutputConfigurationV1 proxy = manager.zwlrOutputManagerV1().createConfiguration(serial);
        Answer answer = new Answer(proxy);
        proxy.setListener(answer);
        heads.forEach(head -> head.addTo(proxy));
        if (apply) {
            proxy.apply();
        } else {
            proxy.test();
        }
        return answer.outcome;
    }
}
