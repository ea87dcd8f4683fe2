package dev.waylark.internal.connection;

import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.waylark.Transport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PreloaderTest {
    @ParameterizedTest
    @EnumSource
    void everyClassThatItNamesExists(Transport transport) {
        assertThatNoException().isThrownBy(new Preloader(transport)::run);
    }
}
