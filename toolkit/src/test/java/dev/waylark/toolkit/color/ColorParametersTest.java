package dev.waylark.toolkit.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColorParametersTest {
    @Test
    void aTransferFunctionImpliesItsLuminances() {
        assertThat(levels(TransferFunction.GAMMA22)).containsExactly(0.2, 80.0, 80.0, 0.2, 80.0);
        assertThat(levels(TransferFunction.BT1886)).containsExactly(0.01, 100.0, 100.0, 0.01, 100.0);
        assertThat(levels(TransferFunction.HLG)).containsExactly(0.005, 1000.0, 203.0, 0.005, 1000.0);
        assertThat(levels(TransferFunction.ST2084_PQ)).containsExactly(0.005, 10_000.0, 203.0, 0.005, 10_000.0);
        assertThat(ColorScript.hdr10().luminances(0, 600, 100).build().maxLuminance())
                .isEqualTo(10_000);
    }

    @Test
    void numbersThatNoCompositorTakesAreRefusedAsTheWireRoundsThem() {
        ColorParameters.Builder builder = ColorScript.hdr10();
        assertThatIllegalArgumentException().isThrownBy(() -> builder.luminances(0.1, 0.4, 80));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.luminances(0.99999, 80, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.masteringLuminances(5, 5.4));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.masteringLuminances(500_000, 600_000));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.maxContentLightLevel(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.maxFrameAverageLightLevel(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.transferExponent(0.99));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.transferExponent(10.01));
        assertThatIllegalArgumentException().isThrownBy(() -> Chromaticities.of(0, 0, 0, 0, 0, 0, 0, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Chromaticities.of(-3000, 0, 0, 0, 0, 0, 0, 0));
        assertThat(builder.build()).isEqualTo(ColorScript.hdr10().build());

        assertThatIllegalStateException()
                .isThrownBy(builder.maxContentLightLevel(100).maxFrameAverageLightLevel(101)::build);
        assertThatIllegalStateException().isThrownBy(ColorParameters.builder().primaries(Primaries.SRGB)::build);
        assertThatIllegalStateException().isThrownBy(ColorParameters.builder().transferExponent(2)::build);
    }

    @Test
    void parametersAreValuesThatTheirBuilderCannotReach() {
        ColorParameters.Builder builder = ColorScript.hdr10().maxContentLightLevel(999.6);
        ColorParameters first = builder.build();
        builder.transferExponent(2.4);

        assertThat(first)
                .isEqualTo(first.toBuilder().build())
                .hasSameHashCodeAs(first.toBuilder().build())
                .isNotEqualTo(builder.build());
        assertThat(first)
                .hasToString("ColorParameters[BT2020, ST2084_PQ, 0.005 to 10000.0 cd/m2, white 203.0, MaxCLL 1000.0]");
        assertThat(builder.build().transferFunction()).isEmpty();
        assertThat(builder.maxContentLightLevel(0).build().maxContentLightLevel())
                .isEmpty();
    }

    private static List<Double> levels(TransferFunction function) {
        ColorParameters p = ColorScript.hdr10().transferFunction(function).build();
        return List.of(
                p.minLuminance(),
                p.maxLuminance(),
                p.referenceLuminance(),
                p.masteringMinLuminance(),
                p.masteringMaxLuminance());
    }
}
