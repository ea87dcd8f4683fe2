package dev.waylark.toolkit.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Feature;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionV1;
import dev.waylark.rigs.Request;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorManagerTest {
    private static final String CREATOR = "wp_image_description_creator";
    private static final Chromaticities ACES =
            Chromaticities.of(0.7347, 0.2653, 0, 1, 0.0001, -0.077, 0.32168, 0.33767);

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void anAbsentProtocolIsAnOrdinaryState() {
        assertThat(ColorManager.tryOpen(bench.toolkit)).isEmpty();
        assertThatThrownBy(() -> ColorManager.open(bench.display)).isInstanceOf(MissingGlobalException.class);
    }

    @Test
    void realUnitsBecomeTheWires() {
        ColorManager colors = ColorScript.open(bench, 3, ColorScript.EVERY_FEATURE);
        ColorParameters parameters = ColorParameters.builder()
                .chromaticities(ACES)
                .transferExponent(2.4)
                .luminances(0.0003, 400, 120)
                .masteringChromaticities(ACES)
                .masteringLuminances(0.05, 1000)
                .maxContentLightLevel(1200)
                .maxFrameAverageLightLevel(300)
                .build();

        CompletableFuture<ImageDescription> answer = colors.create(parameters);
        String aces = " 734700 265300 0 1000000 100 -77000 321680 337670";
        assertThat(bench.take(CREATOR))
                .containsExactly(
                        "set_primaries" + aces,
                        "set_tf_power 24000",
                        "set_luminances 3 400 120",
                        "set_mastering_display_primaries" + aces,
                        "set_mastering_luminance 500 1000",
                        "set_max_cll 1200",
                        "set_max_fall 300",
                        "create");
        assertThat(answer).isNotDone();
        ColorScript.ready(bench, 0x8000_0001, 0xffff_fffe);
        assertThat(answer.resultNow().identity()).isEqualTo(0x8000_0001_ffff_fffeL);
        assertThat(answer.resultNow().parameters()).contains(parameters);
        assertThat(bench.take("wp_image_description_v1"))
                .as("ours may not be asked for information")
                .isEmpty();
    }

    @Test
    void whatIsNotAdvertisedIsRefusedBeforeAnythingIsSent() {
        ColorManager colors =
                ColorScript.open(bench, 2, List.of(Feature.PARAMETRIC_VALUE, Feature.WINDOWS_BT2100_VALUE));
        assertThat(colors.features()).containsExactly(Feature.PARAMETRIC);
        assertThat(colors.primaries()).containsExactly(Primaries.SRGB, Primaries.BT2020);
        assertThat(colors.transferFunctions()).containsExactly(TransferFunction.GAMMA22, TransferFunction.ST2084_PQ);
        assertThat(colors.renderIntents()).containsExactly(RenderIntent.PERCEPTUAL, RenderIntent.RELATIVE);

        Map.of(
                        "HLG", ColorScript.hdr10().transferFunction(TransferFunction.HLG),
                        "ADOBE_RGB", ColorScript.hdr10().primaries(Primaries.ADOBE_RGB),
                        "SET_PRIMARIES", ColorScript.hdr10().chromaticities(ACES),
                        "SET_TF_POWER", ColorScript.hdr10().transferExponent(2),
                        "SET_LUMINANCES", ColorScript.hdr10().luminances(0, 100, 100),
                        "SET_MASTERING", ColorScript.hdr10().masteringLuminances(0, 100),
                        "SET_MASTERING_DISPLAY", ColorScript.hdr10().masteringChromaticities(ACES))
                .forEach((lacking, builder) -> {
                    assertThat(colors.supports(builder.build())).isFalse();
                    assertThatThrownBy(() -> colors.create(builder.build()))
                            .isInstanceOf(UnsupportedOperationException.class)
                            .hasMessageFindingMatch("lacks the [a-z ]+ " + lacking);
                });
        assertThatThrownBy(() -> colors.createFromIcc(new byte[1])).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(colors::createWindowsScrgb).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(colors::createWindowsBt2100).isInstanceOf(UnsupportedOperationException.class);
        assertThat(bench.take("wp_")).isEmpty();

        colors.create(ColorScript.hdr10()
                .luminances(0.005, 10_000, 203)
                .masteringLuminances(0.005, 10_000)
                .build());
        assertThat(bench.take(CREATOR))
                .as("implied values need no feature")
                .containsExactly("set_primaries_named 6", "set_tf_named 11", "create");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onlyVersion1KeepsLightLevelsInsideTheMasteringRange(int version) {
        ColorManager colors = ColorScript.open(bench, version, ColorScript.EVERY_FEATURE);
        ColorParameters.Builder mastered = ColorScript.hdr10().masteringLuminances(1, 1000);
        assertThat(colors.supports(mastered.maxContentLightLevel(1000).build())).isTrue();
        assertThat(colors.supports(mastered.maxFrameAverageLightLevel(1).build()))
                .isEqualTo(version > 1);
        assertThat(colors.supports(mastered.maxFrameAverageLightLevel(2)
                        .maxContentLightLevel(1001)
                        .build()))
                .isEqualTo(version > 1);
        assertThat(colors.supports(ColorScript.hdr10()
                        .transferFunction(TransferFunction.GAMMA22)
                        .maxContentLightLevel(81)
                        .build()))
                .isEqualTo(version > 1);

        CompletableFuture<ImageDescription> answer = colors.createWindowsScrgb();
        ColorScript.ready(bench, 0, 0xffff_ffff);
        assertThat(answer.resultNow().identity()).isEqualTo(0xffff_ffffL);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWhiteAboveTheMaximumNeedsTheExtendedVolume(boolean offered) {
        ColorManager colors = ColorScript.open(
                bench,
                2,
                offered ? ColorScript.EVERY_FEATURE : List.of(Feature.PARAMETRIC_VALUE, Feature.SET_LUMINANCES_VALUE));
        ColorParameters.Builder bright = ColorScript.hdr10().luminances(0.2, 80, 203);

        assertThat(colors.supports(bright.build())).as("PQ has its own maximum").isTrue();
        assertThat(colors.supports(
                        bright.transferFunction(TransferFunction.GAMMA22).build()))
                .isEqualTo(offered);
    }

    @Test
    void aLuminanceAboveAMillionIsRefused() {
        ColorManager colors = ColorScript.open(bench, 2, ColorScript.EVERY_FEATURE);

        assertThat(colors.supports(
                        ColorScript.hdr10().masteringLuminances(0, 1e6).build()))
                .isTrue();
        assertThatThrownBy(() -> colors.create(
                        ColorScript.hdr10().masteringLuminances(0, 1e7).build()))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("No luminance may exceed");
    }

    @Test
    void anIccProfileTravelsInAFile() {
        ColorManager colors = ColorScript.open(bench, 3, List.of(Feature.ICC_V2_V4_VALUE));
        byte[] profile = new byte[70_001];
        new Random(1).nextBytes(profile);
        assertThatIllegalArgumentException().isThrownBy(() -> colors.createFromIcc(new byte[0]));
        assertThatIllegalArgumentException().isThrownBy(() -> colors.createFromIcc(new byte[(32 << 20) + 1]));
        assertThat(colors.supports(ColorScript.hdr10().build())).isFalse();

        CompletableFuture<ImageDescription> answer = colors.createFromIcc(profile);
        Request file = bench.last("wp_image_description_creator_icc_v1.set_icc_file");
        assertThat(file.getFd("icc_profile").read(file.getInt("offset"), file.getInt("length")))
                .isEqualTo(profile);
        ColorScript.ready(bench, 0, 5);
        assertThat(answer.resultNow().iccProfile().orElseThrow()).isEqualTo(profile);
        assertThat(answer.resultNow()).hasToString("ImageDescription[identity 5, ICC profile of 70001 bytes]");
    }

    @Test
    void aDescriptionThatFailsOrIsCancelledIsDestroyed() {
        ColorManager colors = ColorScript.open(bench, 3, ColorScript.EVERY_FEATURE);
        CompletableFuture<ImageDescription> declined =
                colors.create(ColorScript.hdr10().build());
        ColorScript.newest(bench, "wp_image_description_v1").send("failed", 1, "too bright");
        bench.settle();
        assertThat(declined.exceptionNow())
                .hasMessageContaining("too bright")
                .isInstanceOfSatisfying(
                        ImageDescriptionException.class,
                        e -> assertThat(e.reason()).isEqualTo(WpImageDescriptionV1.Cause.UNSUPPORTED));

        colors.createWindowsBt2100().cancel(false);
        ColorScript.ready(bench, 0, 1);
        assertThat(bench.server.objects("wp_image_description_v1")).isEmpty();
    }

    @Test
    void closingEndsAllThatItMade() {
        ColorManager colors = ColorScript.open(bench, 3, ColorScript.EVERY_FEATURE);
        CompletableFuture<ImageDescription> ready = colors.createWindowsScrgb();
        ColorScript.ready(bench, 0, 1);
        SurfaceColor color = colors.surface(bench.bareSurface());
        color.set(ready.resultNow());
        CompletableFuture<ImageDescription> owed = colors.createWindowsBt2100();

        colors.close();
        assertThat(owed.exceptionNow()).isInstanceOf(IllegalStateException.class);
        assertThat(List.of(ready.resultNow().isClosed(), color.isClosed())).containsOnly(true);
        assertThatIllegalStateException().isThrownBy(colors::createWindowsScrgb);
        assertThat(bench.take("wp_")).filteredOn("destroy"::equals).hasSize(5);
    }
}
