package dev.waylark.toolkit.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.real.Mutter;
import dev.waylark.toolkit.Keys;
import org.junit.jupiter.api.Test;

/** Unlike pinyin, Korean input wants its pre-edit kept, so Mutter commits it when a field is disabled. */
@Needs(unstable = true)
@Feature("Text input: Korean with ibus")
class TextInputHangulTest {
    @Test
    void aSyllableThatMutterCommitsForOneFieldNeverLandsInTheNext() {
        try (Mutter gnome = Mutter.builder()
                        .setting("org.gnome.desktop.input-sources", "sources", "[('ibus', 'hangul')]")
                        .setting("org.freedesktop.ibus.engine.hangul", "initial-input-mode", "'hangul'")
                        .start();
                TypedField field = new TypedField(gnome, gnome.socket())) {
            field.next();
            field.until("the input method", () -> {
                field.type("r");
                return !field.preedit().isEmpty();
            });
            field.type("kgks");
            field.until("a syllable", () -> field.preedit().equals("한"));

            field.next();
            field.type("rmf");
            field.until("the next field's syllable", () -> field.preedit().equals("글"));
            assertThat(field.text()).isEmpty();

            gnome.input().tap(Keys.SPACE);
            field.until("its commit", () -> field.text().startsWith("글"));
        }
    }
}
