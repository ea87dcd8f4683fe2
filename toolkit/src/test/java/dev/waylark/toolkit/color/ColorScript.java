package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.Arrays;
import java.util.List;

/** A compositor with colour management, whose answers the test gives one by one. */
final class ColorScript {
    static final int[] BT2020 = {708_000, 292_000, 170_000, 797_000, 131_000, 46_000, 312_700, 329_000};
    static final List<Integer> EVERY_FEATURE = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8);

    private ColorScript() {}

    static ColorManager open(Bench bench, int version, List<Integer> features) {
        bench.server.advertise("wp_color_manager_v1", version, manager -> {
            features.forEach(feature -> manager.send("supported_feature", feature));
            manager.send("supported_intent", RenderIntent.PERCEPTUAL_VALUE);
            manager.send("supported_intent", RenderIntent.RELATIVE_VALUE);
            manager.send("supported_tf_named", TransferFunction.GAMMA22_VALUE);
            manager.send("supported_tf_named", TransferFunction.ST2084_PQ_VALUE);
            manager.send("supported_primaries_named", Primaries.SRGB_VALUE);
            manager.send("supported_primaries_named", Primaries.BT2020_VALUE);
            manager.send("done");
        });
        bench.settle();
        return ColorManager.open(bench.toolkit);
    }

    /** Makes the newest description ready. */
    static void ready(Bench bench, int high, int low) {
        bench.settle();
        Resource description = newest(bench, "wp_image_description_v1");
        if (description.version() == 1) {
            description.send("ready", low);
        } else {
            description.send("ready2", high, low);
        }
        bench.settle();
    }

    static Resource newest(Bench bench, String interfaceName) {
        bench.settle();
        return bench.server.objects(interfaceName).getLast();
    }

    /** Describes an HDR monitor in answer to the newest request for information. */
    static void describeMonitor(Bench bench) {
        Resource info = newest(bench, "wp_image_description_info_v1");
        Object[] primaries = Arrays.stream(BT2020).boxed().toArray();
        info.send("primaries", primaries);
        info.send("primaries_named", Primaries.BT2020_VALUE);
        info.send("tf_named", TransferFunction.ST2084_PQ_VALUE);
        info.send("luminances", 50, 10_000, 203);
        info.send("target_primaries", primaries);
        info.send("target_luminance", 125, 650);
        info.send("target_max_cll", 640);
        info.send("target_max_fall", 320);
        info.send("done");
    }

    static ColorParameters.Builder hdr10() {
        return ColorParameters.builder().primaries(Primaries.BT2020).transferFunction(TransferFunction.ST2084_PQ);
    }
}
