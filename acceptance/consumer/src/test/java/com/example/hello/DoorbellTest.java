package com.example.hello;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.client.doorbell.Doorbell;
import com.example.server.doorbell.DoorbellResource;
import dev.waylark.Display;
import dev.waylark.testing.TestDesktop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DoorbellTest {
    @RegisterExtension
    final TestDesktop desktop = new TestDesktop();

    @Test
    void speaksAProtocolOfOurOwn() {
        desktop.onServer(server -> server.addGlobal(DoorbellResource.INTERFACE, 1, door ->
                door.setListener(new DoorbellResource.Listener() {
                    @Override
                    public void ring(String visitor) {
                        door.answered("Come in, " + visitor);
                    }
                })));

        try (Display display = Display.connect(desktop.socket())) {
            desktop.drive(display::poll);
            List<String> replies = new ArrayList<>();
            Doorbell bell = display.bind(Doorbell.INTERFACE, 1);
            bell.setListener(new Doorbell.Listener() {
                @Override
                public void answered(String reply) {
                    replies.add(reply);
                }
            });

            bell.ring("Ada");
            desktop.await("an answer", () -> replies.size() == 1);
            DoorbellResource door = desktop.awaitResource(DoorbellResource.INTERFACE);
            desktop.onServer(server -> door.answered("Goodbye"));
            desktop.await("a farewell", () -> replies.size() == 2);

            assertEquals(List.of("Come in, Ada", "Goodbye"), replies);
        }
    }
}
