package dev.waylark.internal.connection;

import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class PreloaderTest {
    @Test
    void everyClassThatItNamesExists() {
        assertThatNoException()
                .isThrownBy(() ->
                        Preloader.initialise(Preloader.CLASSES + Preloader.FOR_LIBWAYLAND + Preloader.FOR_DIRECT));
    }
}
