package dev.waylark.benchmarks.duel;

import dev.waylark.Display;
import dev.waylark.rigs.Client;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.Toolkit;
import java.io.ByteArrayOutputStream;

/** The batch of motions that C's bare listener hears, through the toolkit to a listener and to its polled state. */
final class ToolkitMotion implements Contestant, InputListener {
    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final Toolkit toolkit;
    private final Client client;
    private final byte[] events;
    private int heard;
    private double sum;

    ToolkitMotion() {
        desktop.addSeat("seat0", 5, ScriptedDesktop.POINTER);
        toolkit = Toolkit.on(Display.connect(desktop.socket()));
        toolkit.createWindow("Motion", 320, 240).acquire().present();
        toolkit.input().addListener(this);
        toolkit.roundtrip();
        Resource pointer = desktop.compositor().awaitObject("wl_pointer");
        client = pointer.client();
        pointer.send(
                "enter",
                desktop.compositor().nextSerial(),
                desktop.awaitWindow().surface(),
                0.0,
                0.0);
        toolkit.roundtrip();
        var batch = new ByteArrayOutputStream();
        for (int i = 1; i <= Events.BATCH; i++) {
            batch.writeBytes(pointer.encode("motion", i / 8, (double) i, i - 1.0));
        }
        events = batch.toByteArray();
    }

    @Override
    public void pointerMoved(PointerEvent event) {
        heard++;
        sum += event.x() - event.y();
    }

    @Override
    public long batch() {
        heard = 0;
        sum = 0;
        client.sendRaw(events);
        long start = System.nanoTime();
        while (heard < Events.BATCH) {
            toolkit.dispatch();
        }
        double x = toolkit.input().pointerX();
        long took = System.nanoTime() - start;
        Contestant.require(sum == Events.BATCH && x == Events.BATCH, "every event arrived");
        return took;
    }

    @Override
    public void close() {
        toolkit.display().close();
        desktop.close();
    }
}
