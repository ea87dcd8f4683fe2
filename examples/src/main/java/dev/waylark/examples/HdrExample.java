package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.color.ColorManager;
import dev.waylark.toolkit.color.ColorParameters;
import dev.waylark.toolkit.color.ImageDescription;
import dev.waylark.toolkit.color.SurfaceColor;
import dev.waylark.toolkit.color.SurfaceColorListener;
import java.util.concurrent.CompletableFuture;

/**
 * Patches of white, red, green and blue from 1 to 1,000 cd/m&sup2; in HDR10, and what the compositor says of colour.
 * Flat patches do with eight bits; a gradient would need ten.
 */
public final class HdrExample {
    private static final double[] NITS = {1, 5, 20, 80, 203, 400, 600, 1000};
    private static final int[] HUES = {0x010101, 0x010000, 0x000100, 0x000001};
    private static final double PAPER_WHITE = 203;
    private static final ColorParameters HDR10 = ColorParameters.builder()
            .primaries(Primaries.BT2020)
            .transferFunction(TransferFunction.ST2084_PQ)
            .maxContentLightLevel(1000)
            .maxFrameAverageLightLevel(290)
            .build();

    private HdrExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            ColorManager colors = ColorManager.open(toolkit);
            System.out.println("features: " + colors.features());
            System.out.println("render intents: " + colors.renderIntents());
            System.out.println("primaries: " + colors.primaries());
            System.out.println("transfer functions: " + colors.transferFunctions());
            for (Output output : toolkit.outputs()) {
                report(output.name(), colors.output(output).description());
            }

            Window window = toolkit.createWindow("HDR", 640, 320);
            SurfaceColor color = colors.surface(window);
            report("preferred", color.preferred());
            color.addListener(new SurfaceColorListener() {
                @Override
                public void preferredChanged(SurfaceColor changed, long identity) {
                    report("preferred", changed.preferred());
                }
            });
            boolean hdr = colors.supports(HDR10) && describe(toolkit, color, colors.create(HDR10));
            System.out.println("content: " + (hdr ? HDR10 : "sRGB, as this compositor takes no HDR10"));

            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                draw(window.acquire(), hdr);
                window.awaitFrame();
                toolkit.poll();
            }
            toolkit.roundtrip();
        }
    }

    private static boolean describe(Toolkit toolkit, SurfaceColor color, CompletableFuture<ImageDescription> answer) {
        while (!answer.isDone()) {
            toolkit.dispatch();
        }
        if (answer.isCompletedExceptionally()) {
            return false;
        }
        try (ImageDescription description = answer.join()) {
            color.set(description);
            return true;
        }
    }

    private static void report(String label, CompletableFuture<ImageDescription> answer) {
        var _ = answer.whenComplete((description, failure) -> {
            try (description) {
                System.out.println(label + ": " + (failure == null ? description : failure.getMessage()));
            }
        });
    }

    private static void draw(Framebuffer frame, boolean hdr) {
        int width = Math.ceilDiv(frame.width(), NITS.length);
        int height = Math.ceilDiv(frame.height(), HUES.length);
        for (int column = 0; column < NITS.length; column++) {
            double signal = hdr ? pq(NITS[column]) : Math.pow(Math.min(1, NITS[column] / PAPER_WHITE), 1 / 2.2);
            int level = (int) Math.round(255 * signal);
            for (int row = 0; row < HUES.length; row++) {
                frame.fill(column * width, row * height, width, height, 0xff000000 | HUES[row] * level);
            }
        }
        frame.present();
    }

    /** The encoding of SMPTE ST 2084. */
    private static double pq(double nits) {
        double y = Math.pow(nits / 10_000, 2610.0 / 16_384);
        return Math.pow((3424 + 2413 * 32 * y) / (4096 + 2392 * 32 * y), 2523.0 / 32);
    }
}
