package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AspectRatioTest {
    @Test
    void aSizeFitsWithinTheOfferHasTheShapeAndStaysPut() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int across = random.nextInt(1, 30);
            int down = random.nextInt(1, 30);
            int width = random.nextInt(30, 3000);
            int height = random.nextInt(30, 3000);
            WindowSize size = new WindowSize(9, 9);
            size.setRatio(new AspectRatio(across, down));

            size.offer(width, height, true);

            List<Integer> fitted = List.of(size.width(), size.height());
            String story = "%d:%d in %dx%d gave %s".formatted(across, down, width, height, fitted);
            assertThat(size.width() <= width && size.height() <= height)
                    .as(story)
                    .isTrue();
            assertThat(size.width() == width || size.height() == height)
                    .as(story)
                    .isTrue();
            assertThat(2 * Math.abs(size.width() * down - size.height() * across))
                    .as(story)
                    .isLessThanOrEqualTo(Math.max(across, down));
            size.offer(0, 0, false);
            assertThat(List.of(size.width(), size.height())).as(story).isEqualTo(fitted);
        }
    }

    @Test
    void itGrowsToMeetALimitAndYieldsToLimitsThatForbidIt() {
        WindowSize size = new WindowSize(100, 100);
        size.setRatio(new AspectRatio(2, 1));

        size.setLimits(0, 80, 0, 0);
        assertThat(List.of(size.width(), size.height())).containsExactly(160, 80);
        size.setLimits(0, 80, 120, 0);
        assertThat(List.of(size.width(), size.height())).containsExactly(120, 80);
    }
}
