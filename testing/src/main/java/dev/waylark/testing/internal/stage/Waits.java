package dev.waylark.testing.internal.stage;

import dev.waylark.testing.DrivenStep;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Eventually;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A test's waits. Each gives the clients on the test's thread their turns, and ends at a protocol error. */
public final class Waits {
    /** How many screenshots a colour gets to come to rest. One that keeps moving is taken where it is. */
    private static final int LOOKS = 4;

    private final Stage stage;
    private final String testName;
    private final List<Step> steps = new CopyOnWriteArrayList<>();
    private final Queue<String> errors = new ArrayDeque<>();
    private final Supplier<List<String>> programStates;
    private boolean stepping;
    private int unmetErrors;

    private final class Step implements DrivenStep {
        private final Runnable turn;

        Step(Runnable turn) {
            this.turn = turn;
        }

        /** An earlier step of the same round may have closed this one. */
        void run(BooleanSupplier excused) {
            try {
                if (steps.contains(this)) {
                    turn.run();
                }
            } catch (RuntimeException e) {
                if (!excused.getAsBoolean()) {
                    throw e;
                }
                close();
            }
        }

        @Override
        public void close() {
            steps.remove(this);
        }
    }

    Waits(Stage stage, String testName, Supplier<List<String>> programStates) {
        this.programStates = programStates;
        this.stage = stage;
        this.testName = testName;
    }

    public DrivenStep drive(Runnable turn) {
        var step = new Step(turn);
        steps.add(step);
        return step;
    }

    /** Gives each client a turn, unless one of them is the caller. */
    public void step() {
        step(() -> false);
    }

    /** A step that throws is dropped if it is excused. */
    private void step(BooleanSupplier excused) {
        if (!stepping) {
            stepping = true;
            try {
                steps.forEach(step -> step.run(excused));
            } finally {
                stepping = false;
            }
        }
    }

    public <T> T value(String what, Supplier<@Nullable T> probe) {
        return poll(what, () -> {
            throwErrors();
            step();
            return probe.get();
        });
    }

    /** The first picture of a window may be half drawn, or not yet in its place. */
    public Rectangle color(int rgb) {
        List<Rectangle> seen = new ArrayList<>();
        return value("the colour %06x".formatted(rgb & 0xffffff), () -> {
            Rectangle area = Pixels.bounds(stage.screenshot(), rgb);
            if (area.isEmpty()) {
                return null;
            }
            boolean settled = seen.contains(area);
            seen.add(area);
            return settled || seen.size() == LOOKS ? area : null;
        });
    }

    /** A client that is given an error throws, so what its step throws once there is one is expected too. */
    public String protocolError() {
        int driven = steps.size();
        String error = poll("a protocol error", () -> {
            step(this::hasErrors);
            return hasErrors() ? errors.poll() : null;
        });
        // The desktop knows of the error before the client does, whose step must meet it here and not in a later wait.
        stage.catchUp();
        step(() -> true);
        if (steps.size() >= driven) {
            unmetErrors++;
        }
        return error;
    }

    /** Counts the expected errors that no step met, and that may therefore be those of launched programs. */
    int unmetErrors() {
        return unmetErrors;
    }

    private boolean hasErrors() {
        errors.addAll(stage.takeErrors());
        return !errors.isEmpty();
    }

    void throwErrors() {
        if (hasErrors()) {
            String all = String.join("\n", errors);
            errors.clear();
            throw new AssertionError("A client broke the protocol: " + all);
        }
    }

    private <T> T poll(String what, Supplier<@Nullable T> probe) {
        T found = Eventually.poll(Eventually.PATIENCE, probe);
        if (found != null) {
            return found;
        }
        Path build =
                Path.of(Files.isDirectory(Path.of("build")) && !Files.exists(Path.of("pom.xml")) ? "build" : "target");
        Path file = Pixels.save(stage.screenshot(), build.resolve("screenshots").resolve(testName + ".png"));
        List<String> hints = new ArrayList<>(programStates.get());
        if (hints.isEmpty() && steps.isEmpty()) {
            hints.add("A client on the test's thread gets no turn unless TestDesktop.drive is given its loop.");
        }
        hints.add("The screen is in " + file);
        throw new AssertionError("Gave up waiting for " + what + " after " + Eventually.PATIENCE.toSeconds() + " s. "
                + String.join(" ", hints));
    }
}
