package dev.waylark.toolkit.color;

import static dev.waylark.toolkit.color.Luminances.FINE;
import static dev.waylark.toolkit.color.Luminances.encode;

import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Feature;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionCreatorParamsV1;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionV1;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * The requests that would describe some parameters to one compositor, or why there are none. It is all worked out
 * before anything is sent, because a creator cannot be abandoned. A value that the protocol would assume anyway needs
 * no feature, so what a compositor described can be edited and sent back to it.
 */
final class ParameterPlan {
    /** The protocol sets no bound, but Weston ends the connection above this many cd/m2. */
    private static final int BRIGHTEST = 1_000_000;

    private final Capabilities offered;
    private final ColorParameters parameters;
    private final ColorParameters.Builder given;
    private final List<Consumer<WpImageDescriptionCreatorParamsV1>> requests = new ArrayList<>();
    private final List<String> obstacles = new ArrayList<>();

    ParameterPlan(Capabilities offered, ColorParameters parameters) {
        this.offered = offered;
        this.parameters = parameters;
        this.given = parameters.given;
        String flaw = given.flaw();
        if (flaw != null) {
            obstacles.add(flaw + ".");
        }
        need(Feature.PARAMETRIC);
        planPrimaries();
        planTransferFunction();
        planLuminances();
        planLightLevels();
        requireBearable();
    }

    boolean isPossible() {
        return obstacles.isEmpty();
    }

    WpImageDescriptionV1 send(WpColorManagerV1 manager) {
        if (!isPossible()) {
            throw new UnsupportedOperationException("Cannot describe " + parameters + ". " + obstacles.getFirst());
        }
        WpImageDescriptionCreatorParamsV1 creator = manager.createParametricCreator();
        requests.forEach(request -> request.accept(creator));
        return creator.create();
    }

    private void planPrimaries() {
        Primaries name = given.primaries;
        Chromaticities coordinates = given.chromaticities;
        if (name != null && offered.primaries.contains(name)) {
            requests.add(creator -> creator.setPrimariesNamed(name));
        } else if (coordinates != null) {
            need(Feature.SET_PRIMARIES);
            requests.add(creator -> coordinates.sendTo(creator::setPrimaries));
        } else {
            obstacles.add(Capabilities.lacks("primaries", String.valueOf(name), offered.primaries));
        }
    }

    private void planTransferFunction() {
        TransferFunction name = given.function;
        if (name != null && offered.functions.contains(name)) {
            requests.add(creator -> creator.setTfNamed(name));
        } else if (given.exponent != 0) {
            need(Feature.SET_TF_POWER);
            requests.add(creator -> creator.setTfPower(encode(given.exponent * FINE)));
        } else {
            obstacles.add(Capabilities.lacks("transfer function", String.valueOf(name), offered.functions));
        }
    }

    private void planLuminances() {
        Luminances own = parameters.luminances();
        if (given.luminances != null) {
            refine(
                    Feature.SET_LUMINANCES,
                    own.equals(Luminances.impliedBy(given.function)),
                    creator -> creator.setLuminances(
                            encode(own.min() * FINE), encode(own.max()), encode(own.reference())));
            requireRising(own);
            if (own.reference() > own.max()) {
                // Such a white cannot be reached otherwise, and Mutter ends the connection over it.
                need(Feature.EXTENDED_TARGET_VOLUME);
            }
        }
        Chromaticities gamut = given.masteringChromaticities;
        if (gamut != null) {
            refine(
                    Feature.SET_MASTERING_DISPLAY_PRIMARIES,
                    gamut.equals(given.chromaticities),
                    creator -> gamut.sendTo(creator::setMasteringDisplayPrimaries));
        }
        Luminances range = given.mastering;
        if (range != null) {
            refine(
                    Feature.SET_MASTERING_DISPLAY_PRIMARIES,
                    range.equals(own.range()),
                    creator -> creator.setMasteringLuminance(encode(range.min() * FINE), encode(range.max())));
            requireRising(range);
        }
    }

    private void planLightLevels() {
        if (given.maxCll != 0) {
            requireMastered("MaxCLL", given.maxCll);
            requests.add(creator -> creator.setMaxCll(encode(given.maxCll)));
        }
        if (given.maxFall != 0) {
            requireMastered("MaxFALL", given.maxFall);
            requests.add(creator -> creator.setMaxFall(encode(given.maxFall)));
        }
    }

    /** The builder checks this too, but not what came from a compositor. */
    private void requireRising(Luminances levels) {
        if (levels.max() <= levels.min() || levels.reference() <= levels.min()) {
            obstacles.add("Its maximum and reference luminances must exceed their minimum.");
        }
    }

    private void requireBearable() {
        Luminances own = parameters.luminances();
        if (DoubleStream.of(own.max(), own.reference(), parameters.mastering().max(), given.maxCll, given.maxFall)
                .anyMatch(level -> level > BRIGHTEST)) {
            obstacles.add("No luminance may exceed " + BRIGHTEST + " cd/m2.");
        }
    }

    private void requireMastered(String name, double level) {
        Luminances range = parameters.mastering();
        if (offered.version == 1 && (level <= range.min() || level > range.max())) {
            obstacles.add("This compositor has version 1 of wp_color_manager_v1, where " + name + " must be above "
                    + range.min() + " and at most " + range.max() + ", the mastering range.");
        }
    }

    private void refine(Feature feature, boolean implied, Consumer<WpImageDescriptionCreatorParamsV1> request) {
        if (offered.features.contains(feature)) {
            requests.add(request);
        } else if (!implied) {
            need(feature);
        }
    }

    private void need(Feature feature) {
        if (!offered.features.contains(feature)) {
            obstacles.add(Capabilities.lacks("colour feature", feature, offered.features));
        }
    }
}
