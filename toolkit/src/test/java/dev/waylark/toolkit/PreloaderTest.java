package dev.waylark.toolkit;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;

class PreloaderTest {
    @Test
    void everyClassThatItNamesExists() {
        assertThatCode(new Preloader()::run).doesNotThrowAnyException();
    }
}
