package dev.waylark.toolkit.internal.frame;

import static dev.waylark.toolkit.internal.frame.Part.BAR;
import static dev.waylark.toolkit.internal.frame.Part.CLOSE;
import static dev.waylark.toolkit.internal.frame.Part.MAXIMIZE;
import static dev.waylark.toolkit.internal.frame.Part.MINIMIZE;
import static dev.waylark.toolkit.internal.frame.Part.NOTHING;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    static final List<Part> ALL = List.of(MINIMIZE, MAXIMIZE, CLOSE);
    static final String USUAL = "menu:minimize,maximize,close";

    @ParameterizedTest
    @CsvSource({
        "200, -18, BAR",
        "382, -18, CLOSE",
        "349, -1, MAXIMIZE",
        "316, -36, MINIMIZE",
        "299, -18, BAR",
        "200, -37, TOP",
        "200, -48, TOP",
        "200, -49, NOTHING",
        "200, 311, BOTTOM",
        "200, 312, NOTHING",
        "-1, 100, LEFT",
        "-13, 100, NOTHING",
        "400, 100, RIGHT",
        "200, 100, NOTHING",
        "-5, -40, TOP_LEFT",
        "20, -40, TOP_LEFT",
        "-5, -20, TOP_LEFT",
        "405, -40, TOP_RIGHT",
        "-5, 290, BOTTOM_LEFT",
        "390, 305, BOTTOM_RIGHT"
    })
    void findsThePartUnderAPoint(double x, double y, Part part) {
        assertThat(layout(400, Form.FLOATING, 15, USUAL).partAt(x, y)).isEqualTo(part);
    }

    @Test
    void onlyFreeEdgesResize() {
        assertThat(layout(400, Form.FLOATING, 0, USUAL).partAt(-5, -40)).isEqualTo(NOTHING);
        assertThat(layout(400, Form.MAXIMIZED, 15, USUAL).partAt(-5, 100)).isEqualTo(NOTHING);
        Layout tiledLeft = layout(400, Form.TILED, Part.RIGHT.edges, USUAL);
        assertThat(tiledLeft.partAt(405, 295)).isEqualTo(Part.RIGHT);
        assertThat(tiledLeft.partAt(395, 305)).isEqualTo(NOTHING);
    }

    @Test
    void theScreensCornerHitsTheOuterButton() {
        assertThat(layout(400, Form.MAXIMIZED, 15, USUAL).partAt(399.9, -36)).isEqualTo(CLOSE);
        assertThat(layout(400, Form.MAXIMIZED, 15, "close:").partAt(0, -36)).isEqualTo(CLOSE);
    }

    @Test
    void buttonsFollowTheDesktopsOrderAndWhatIsOffered() {
        Layout split = layout(400, Form.FLOATING, 15, "close, icon,minimize:spacer,maximize,close");
        assertThat(List.of(split.partAt(18, -9), split.partAt(51, -9), split.partAt(349, -9), split.partAt(382, -9)))
                .containsExactly(CLOSE, MINIMIZE, BAR, MAXIMIZE);
        assertThat(new Layout(400, 300, Form.FLOATING, 15, USUAL, List.of(CLOSE)).buttons)
                .containsExactly(CLOSE);
        assertThat(layout(400, Form.FLOATING, 15, "::,").buttons).isEmpty();
    }

    @Test
    void aNarrowWindowKeepsItsCloseButtonLongest() {
        assertThat(layout(70, Form.FLOATING, 15, "minimize:maximize,close").buttons)
                .containsExactly(MAXIMIZE, CLOSE);
        assertThat(layout(40, Form.FLOATING, 15, USUAL).buttons).containsExactly(CLOSE);
        assertThat(layout(1, Form.FLOATING, 15, USUAL).partAt(0.5, -9)).isEqualTo(BAR);
    }

    private static Layout layout(int width, Form form, int freeEdges, String order) {
        return new Layout(width, 300, form, freeEdges, order, ALL);
    }
}
