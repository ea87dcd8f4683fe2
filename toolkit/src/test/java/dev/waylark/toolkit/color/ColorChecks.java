package dev.waylark.toolkit.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.NotOn;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What colour management does on a real compositor. A subclass says which. */
@Feature("Colour: describing content")
abstract class ColorChecks {
    static final int GREY = 0x808080;

    /** What a monitor's gamma makes of that grey, if it stands for linear light. */
    static final int LIGHTER = 0xbababa;

    Window window;
    SurfaceColor color;

    private RealCompositor compositor;

    private Toolkit toolkit;
    private ColorManager colors;

    void connect(RealCompositor running) {
        compositor = running;
        toolkit = Toolkit.on(Display.connect(running.socket()));
        colors = ColorManager.open(toolkit);
        window = Window.builder(toolkit).size(300, 200).hidden(true).open();
        color = colors.surface(window);
    }

    @AfterEach
    void disconnect() {
        toolkit.display().close();
    }

    private static ColorParameters.Builder srgb(TransferFunction function) {
        return ColorParameters.builder().primaries(Primaries.SRGB).transferFunction(function);
    }

    private ImageDescription await(CompletableFuture<ImageDescription> answer) {
        return Bench.await(toolkit, answer);
    }

    ImageDescription linear() {
        return await(colors.create(srgb(TransferFunction.EXT_LINEAR).build()));
    }

    void awaitShownAs(int rgb) {
        compositor.awaitScreenshot("a window of %06x".formatted(rgb), shot -> {
            frame();
            return Pixels.count(shot, rgb) >= 300 * 200;
        });
    }

    private void frame() {
        Bench.present(window, GREY);
        toolkit.roundtrip();
    }

    @Test
    @NotOn(value = "KWin", because = "its software renderer converts no colours")
    @Feature("Colour: conversion on the screen")
    void parametersChangeWhatTheScreenShows() {
        try (ImageDescription linear = linear()) {
            color.set(linear);
        }
        window.show();
        awaitShownAs(LIGHTER);
    }

    @Test
    @Feature("Colour: ICC profiles")
    @NotOn(value = "KWin", because = "it takes no ICC profiles")
    void anIccProfileChangesWhatTheScreenShowsAndNonsenseIsDeclined() {
        assertThatThrownBy(() -> await(colors.createFromIcc(new byte[200])))
                .hasCauseInstanceOf(ImageDescriptionException.class);

        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        color.set(await(colors.createFromIcc(linear)));
        window.show();
        awaitShownAs(LIGHTER);
    }

    @Test
    void aWhiteAboveTheMaximumIsSentOnlyWhereItIsTaken() {
        ColorParameters bright =
                srgb(TransferFunction.GAMMA22).luminances(0.2, 80, 203).build();

        assertThat(colors.supports(bright))
                .isEqualTo(colors.features().contains(WpColorManagerV1.Feature.EXTENDED_TARGET_VOLUME));
        if (colors.supports(bright)) {
            assertThat(await(colors.create(bright)).parameters()).contains(bright);
        }
    }

    @Test
    void nothingThatIsApprovedEndsTheConnection() {
        Random random = new Random(11);
        List<RenderIntent> intents = List.copyOf(colors.renderIntents());
        int taken = 0;
        for (int i = 0; i < 2000; i++) {
            ColorParameters parameters = RandomColors.next(random, colors);
            if (!colors.supports(parameters)) {
                continue;
            }
            CompletableFuture<ImageDescription> answer = colors.create(parameters);
            Bench.until(toolkit, "an answer to " + parameters, answer::isDone);
            if (answer.isCompletedExceptionally()) {
                assertThat(answer.exceptionNow()).as("%s", parameters).isInstanceOf(ImageDescriptionException.class);
            } else {
                color.set(answer.resultNow(), intents.get(taken++ % intents.size()));
                answer.resultNow().close();
            }
        }
        toolkit.roundtrip();
        assertThat(taken).isGreaterThan(200);
    }

    @Test
    @Feature("Colour: what a monitor prefers")
    void whatTheCompositorPrefersCanBeReadAndSentBack() {
        window.show();
        frame();

        ImageDescription monitor =
                await(colors.output(toolkit.outputs().getFirst()).description());
        ColorParameters preferred =
                await(color.preferredParametric()).parameters().orElseThrow();

        assertThat(monitor.parameters()).contains(preferred);
        assertThat(await(color.preferred()).parameters()).contains(preferred);
        assertThat(preferred.chromaticities().orElseThrow().redX()).isBetween(0.639, 0.641);
        assertThat(preferred.referenceLuminance()).isBetween(80.0, 500.0);
        assertThat(await(colors.create(preferred)).identity()).isNotZero();
    }
}
