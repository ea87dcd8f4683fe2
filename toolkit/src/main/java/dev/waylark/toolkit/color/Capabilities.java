package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Feature;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the compositor says it can do. Asking for anything else ends the connection. */
final class Capabilities implements WpColorManagerV1.Listener {
    final Set<Feature> features = new LinkedHashSet<>();
    final Set<RenderIntent> intents = new LinkedHashSet<>();
    final Set<TransferFunction> functions = new LinkedHashSet<>();
    final Set<Primaries> primaries = new LinkedHashSet<>();
    final int version;

    Capabilities(int version) {
        this.version = version;
    }

    static String lacks(String what, Object wanted, Set<?> offered) {
        return "This compositor lacks the " + what + " " + wanted + ". It has " + offered + ".";
    }

    void require(Feature feature) {
        if (!features.contains(feature)) {
            throw new UnsupportedOperationException(lacks("colour feature", feature, features));
        }
    }

    @Override
    public void supportedIntent(RenderIntent intent) {
        intents.add(intent);
    }

    @Override
    public void supportedFeature(Feature feature) {
        if (!feature.equals(Feature.WINDOWS_BT2100) || version >= WpColorManagerV1.CREATE_WINDOWS_BT2100_SINCE) {
            features.add(feature);
        }
    }

    @Override
    public void supportedTfNamed(TransferFunction function) {
        functions.add(function);
    }

    @Override
    public void supportedPrimariesNamed(Primaries name) {
        primaries.add(name);
    }
}
