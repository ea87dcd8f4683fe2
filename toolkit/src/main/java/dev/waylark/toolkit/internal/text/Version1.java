package dev.waylark.toolkit.internal.text;

import dev.waylark.protocol.textinput.v1.ZwpTextInputV1;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.Modifiers;
import java.util.List;
import java.util.Optional;

/** Translates between the enums of text-input v3, which the toolkit speaks, and those of v1. */
public final class Version1 {
    /** The hints that every version has, with the same bits. */
    public static final int COMMON_HINTS = 0x3ff;

    /** What keymaps call each bit of {@link Modifiers}, lowest first. Version 1 names modifiers so. */
    public static final List<String> MODIFIER_NAMES =
            List.of("Shift", "Control", "Mod1", "Mod4", "Mod5", "Lock", "Mod2");

    private Version1() {}

    /** Version 3 put PIN after PASSWORD, which moved every later purpose up by one. */
    public static int toPurpose(ZwpTextInputV3.ContentPurpose purpose) {
        return purpose.value() >= ZwpTextInputV3.ContentPurpose.PIN_VALUE ? purpose.value() - 1 : purpose.value();
    }

    public static ZwpTextInputV3.ContentPurpose fromPurpose(int purpose) {
        return ZwpTextInputV3.ContentPurpose.of(
                purpose >= ZwpTextInputV1.ContentPurpose.DATE_VALUE ? purpose + 1 : purpose);
    }

    public static int toStyle(ZwpTextInputV3.PreeditHint hint) {
        return switch (hint.value()) {
            case ZwpTextInputV3.PreeditHint.SELECTION_VALUE -> ZwpTextInputV1.PreeditStyle.SELECTION_VALUE;
            case ZwpTextInputV3.PreeditHint.PREDICTION_VALUE -> ZwpTextInputV1.PreeditStyle.INACTIVE_VALUE;
            case ZwpTextInputV3.PreeditHint.SPELLING_ERROR_VALUE, ZwpTextInputV3.PreeditHint.COMPOSE_ERROR_VALUE ->
                ZwpTextInputV1.PreeditStyle.INCORRECT_VALUE;
            default -> ZwpTextInputV1.PreeditStyle.UNDERLINE_VALUE;
        };
    }

    /** Empty for text that should look like any other. */
    public static Optional<ZwpTextInputV3.PreeditHint> fromStyle(ZwpTextInputV1.PreeditStyle style) {
        return switch (style.value()) {
            case ZwpTextInputV1.PreeditStyle.NONE_VALUE -> Optional.empty();
            case ZwpTextInputV1.PreeditStyle.ACTIVE_VALUE,
                    ZwpTextInputV1.PreeditStyle.HIGHLIGHT_VALUE,
                    ZwpTextInputV1.PreeditStyle.SELECTION_VALUE -> Optional.of(ZwpTextInputV3.PreeditHint.SELECTION);
            case ZwpTextInputV1.PreeditStyle.INCORRECT_VALUE -> Optional.of(ZwpTextInputV3.PreeditHint.SPELLING_ERROR);
            default -> Optional.of(ZwpTextInputV3.PreeditHint.WHOLE);
        };
    }
}
