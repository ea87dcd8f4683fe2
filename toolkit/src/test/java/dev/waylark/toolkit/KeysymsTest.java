package dev.waylark.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeysymsTest {
    @Test
    void eachConstantIsWhatXkbcommonCallsByThatName() throws IllegalAccessException {
        Map<String, String> renamed = Map.of(
                "ENTER", "Return",
                "KEYPAD_ENTER", "KP_Enter",
                "BACK_TAB", "ISO_Left_Tab",
                "PAGE_UP", "Prior",
                "PAGE_DOWN", "Next");

        assertThat(Keysyms.class.getFields()).isNotEmpty();
        for (Field constant : Keysyms.class.getFields()) {
            assertThat(Keysyms.name(constant.getInt(null)))
                    .isEqualToIgnoringCase(renamed.getOrDefault(constant.getName(), constant.getName()));
        }
    }
}
