package dev.waylark.toolkit.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Keys;
import java.awt.Rectangle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real keys go through a desktop's own pinyin input method into a field. A subclass says which desktop. */
@Needs(unstable = true)
@Feature("Text input: pinyin with ibus or fcitx5")
abstract class PinyinChecks {
    TypedField field;

    abstract RealCompositor compositor();

    @BeforeEach
    void open() {
        field = new TypedField(compositor(), compositor().socket());
        field.next();
        awaitTheInputMethod();
    }

    /** It takes up each field in its own time, and lets keys through until then. */
    private void awaitTheInputMethod() {
        field.until("the input method", () -> {
            field.type("n");
            field.toolkit.roundtrip();
            return !field.preedit().isEmpty();
        });
        assertThat(field.preedit()).as("a fresh word").doesNotContain("中", "zhong");
        compositor().input().tap(Keys.ESCAPE);
        field.until("an empty pre-edit", () -> field.preedit().isEmpty());
    }

    @AfterEach
    void disconnect() {
        field.close();
    }

    private void composeChina() {
        field.type("zhongguo");
        // ibus shows its guess, and fcitx5 the letters.
        field.until("the pre-edit", () -> field.preedit().matches("中国|zhong guo"));
    }

    private void typeHello() {
        field.type("nihao ");
        field.until(
                "a word", () -> field.text().endsWith("你好") && field.preedit().isEmpty());
    }

    @Test
    void wordsAreComposedInPlaceAndThenCommitted() {
        typeHello();

        composeChina();
        assertThat(field.text()).isEqualTo("你好");
        assertThat(field.input.preedit().spans()).isNotEmpty();

        field.type(" ");
        field.until(
                "both words",
                () -> field.text().equals("你好中国") && field.preedit().isEmpty());
    }

    @Test
    void suggestionsAppearBelowTheCursor() {
        Rectangle paper = Pixels.bounds(
                field.awaitScreenshot(
                        "the field",
                        shot -> Pixels.count(shot, TypedField.PAPER) == TypedField.WIDTH * TypedField.HEIGHT),
                TypedField.PAPER);
        field.input.setCursorRectangle(200, 300, 2, 16);
        field.input.commit();

        composeChina();

        field.awaitScreenshot(
                "suggestions below the cursor",
                shot -> !Pixels.matches(shot, paper.x + 230, paper.y + 335, TypedField.PAPER)
                        && Pixels.matches(shot, paper.x + 50, paper.y + 55, TypedField.PAPER));
    }

    @Test
    void halfAWordDoesNotFollowIntoTheNextField() {
        composeChina();

        field.next();
        awaitTheInputMethod();
        typeHello();

        assertThat(field.text()).isEqualTo("你好");
    }

    @Test
    void aResetAbandonsTheWord() {
        composeChina();

        field.input.reset();
        awaitTheInputMethod();
        typeHello();

        assertThat(field.text()).isEqualTo("你好");
    }

    @Test
    void anotherWindowEndsTheWordAndTheFieldResumesAfterIt() {
        composeChina();

        try (TypedField other = new TypedField(compositor(), compositor().socket())) {
            other.next();
            field.until("the focus to leave", () -> !field.input.isActive());
            assertThat(field.preedit()).isEmpty();
            assertThat(other.text()).isEmpty();
        }

        field.until("the focus to return", field.input::isActive);
        awaitTheInputMethod();
        typeHello();
    }
}
