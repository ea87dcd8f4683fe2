package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Plays seeded sequences of requests against a compositor that is late in both directions, repeats what it believes,
 * and restores what it remembered. The expected size comes from the last decision alone.
 */
class WindowSizeTest {
    private record Size(int width, int height) {}

    /** With a decision, it carries a size that the user chose. */
    private record Configure(Size size, boolean floating, boolean dragged, boolean decision) {}

    private static final class Game {
        private static final Size SCREEN = new Size(1280, 800);
        private static final Size NONE = new Size(0, 0);

        private final Random random;
        private final List<String> story = new ArrayList<>();
        private final WindowSize size = new WindowSize(300, 300);
        private final Deque<Configure> toClient = new ArrayDeque<>();
        private final Deque<Size> toCompositor = new ArrayDeque<>();
        private Size believed = new Size(300, 300);
        private boolean maximised;
        private int novelty = 400;
        private Size expected = believed;
        private Size least = NONE;
        private Size most = NONE;
        private boolean resizable = true;
        private boolean imposed;

        Game(long seed) {
            random = new Random(seed);
        }

        void step() {
            int choice = random.nextInt(12);
            story.add("step " + choice);
            switch (choice) {
                case 0, 1 -> {
                    expected = familiar();
                    size.request(expected.width(), expected.height());
                }
                case 2 -> {
                    least = random.nextBoolean() ? NONE : new Size(200, 200);
                    most = random.nextBoolean() ? NONE : new Size(300, 450);
                    size.setLimits(least.width(), least.height(), most.width(), most.height());
                }
                case 3 -> {
                    resizable = random.nextInt(4) > 0;
                    size.setResizable(resizable);
                }
                case 4 -> send(random.nextBoolean() ? believed : NONE, false, false);
                case 5 -> {
                    maximised = !maximised;
                    send(believed, false, false);
                }
                case 6 -> {
                    if (!maximised) {
                        believed = familiar();
                        send(believed, true, true);
                        send(believed, false, false);
                    }
                }
                case 7 -> {
                    if (!maximised) {
                        believed = new Size(++novelty, novelty);
                        send(believed, false, true);
                    }
                }
                case 8 -> {
                    if (!toCompositor.isEmpty()) {
                        Size committed = toCompositor.removeFirst();
                        believed = maximised ? believed : committed;
                    }
                }
                default -> deliver();
            }
            Size before = expected;
            expected = new Size(
                    limit(before.width(), least.width(), most.width()),
                    limit(before.height(), least.height(), most.height()));
            assertThat(new Size(size.width(), size.height()))
                    .as(story::toString)
                    .isEqualTo(imposed ? SCREEN : expected);
            if (!imposed && toClient.isEmpty()) {
                toCompositor.add(expected);
            }
        }

        /** A compositor goes by what it has sent, and not by commits that were made before its configure arrived. */
        private void send(Size offer, boolean dragged, boolean decision) {
            toClient.add(new Configure(maximised ? SCREEN : offer, !maximised, dragged, decision));
            if (decision) {
                toCompositor.clear();
            }
        }

        private void deliver() {
            Configure next = toClient.poll();
            story.add("" + next);
            if (next == null) {
                return;
            }
            imposed = !next.floating();
            if (imposed) {
                size.impose(next.size().width(), next.size().height());
            } else {
                size.offer(next.size().width(), next.size().height(), next.dragged());
            }
            if (next.decision() && resizable) {
                expected = next.size();
            }
        }

        /** One of a few sizes, so that they come back. */
        private Size familiar() {
            return new Size(100 * (1 + random.nextInt(4)), 100 * (2 + random.nextInt(2)));
        }

        private static int limit(int length, int low, int high) {
            return Math.max(low, high > 0 ? Math.min(length, high) : length);
        }
    }

    @Test
    void theLastDecisionHoldsWhateverTheCompositorRepeats() {
        for (int seed = 0; seed < 2000; seed++) {
            Game game = new Game(seed * 7919L);
            for (int i = 0; i < 60; i++) {
                game.step();
            }
        }
    }

    @Test
    void aLongAnimationForgetsNeitherItsStartNorItsEnd() {
        WindowSize size = new WindowSize(100, 100);
        for (int width = 101; width <= 500; width++) {
            size.request(width, 100);
        }

        size.offer(100, 100, false);
        size.offer(498, 100, false);
        assertThat(size.width()).isEqualTo(500);

        // The compositor has moved on, so the first size is news again.
        size.offer(100, 100, false);
        assertThat(size.width()).isEqualTo(100);
    }

    @Test
    void boundsCutAWindowDownOnlyWhenTheyAreNew() {
        WindowSize size = new WindowSize(1920, 1080);
        size.setBounds(1280, 760);
        size.offer(0, 0, false);
        assertThat(List.of(size.width(), size.height())).containsExactly(1280, 760);

        size.request(1500, 700);
        size.setBounds(1280, 760);
        size.offer(0, 0, false);
        assertThat(size.width()).isEqualTo(1500);

        size.forgetCompositor();
        size.setBounds(1280, 760);
        size.offer(0, 0, false);
        assertThat(size.width()).isEqualTo(1280);
    }

    @Test
    void aFullscreenWindowThatIsLeftTheChoiceFillsItsMonitor() {
        WindowSize size = new WindowSize(300, 200);

        size.fill(0, 0, 1280, 800);
        size.fill(300, 200, 1280, 800);
        assertThat(size.width()).isEqualTo(1280);

        size.fill(1024, 768, 1280, 800);
        assertThat(size.width()).isEqualTo(1024);
    }

    @Test
    void aWindowReturnsToItsOwnSizeAndNotToOneMadeUpForIt() {
        WindowSize size = new WindowSize(300, 200);
        size.impose(1280, 800);

        size.offer(1024, 640, false);
        size.offer(1024, 640, false);

        assertThat(List.of(size.width(), size.height())).containsExactly(300, 200);
    }
}
