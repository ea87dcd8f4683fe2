package com.example.hello;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.waylark.testing.TestDesktop;
import dev.waylark.testing.TestProgram;
import java.awt.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HelloTest {
    @RegisterExtension
    final TestDesktop desktop = new TestDesktop();

    @Test
    void opensAWindowAndHearsAKey() {
        TestProgram hello = desktop.launch(Hello.class);
        Rectangle window = desktop.awaitColor(0x336699);
        assertEquals(320, window.width);
        desktop.type("a");
        hello.awaitOutput("pressed A");
    }
}
