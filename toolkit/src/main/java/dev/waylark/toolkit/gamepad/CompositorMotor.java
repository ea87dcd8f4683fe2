package dev.waylark.toolkit.gamepad;

import dev.waylark.WaylandException;
import dev.waylark.protocol.gaminginput.v2.ZcrGamepadVibratorV2;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A motor whose patterns the compositor plays. */
final class CompositorMotor implements Motor {
    final ZcrGamepadVibratorV2 proxy;

    private boolean started;

    CompositorMotor(ZcrGamepadVibratorV2 proxy) {
        this.proxy = proxy;
    }

    @Override
    public void play(Vibration pattern) {
        int steps = pattern.millis.length;
        ByteBuffer timings = ByteBuffer.allocate(steps * Long.BYTES).order(ByteOrder.nativeOrder());
        ByteBuffer strengths = ByteBuffer.allocate(steps);
        for (int i = 0; i < steps; i++) {
            timings.putLong(pattern.millis[i]);
            strengths.put((byte) pattern.amplitudes[i]);
        }
        if (!proxy.isClosed()) {
            proxy.vibrate(timings.flip(), strengths.flip(), pattern.repeatFrom);
            started = true;
        }
    }

    @Override
    public void cancel() {
        started = false;
        if (!proxy.isClosed()) {
            proxy.cancelVibration();
        }
    }

    @Override
    public void silence() {
        try {
            if (started) {
                cancel();
            }
        } catch (WaylandException connectionGone) {
            // Closing goes on, and the next call on the display reports the cause.
        }
    }

    @Override
    public void close() {
        proxy.close();
    }
}
