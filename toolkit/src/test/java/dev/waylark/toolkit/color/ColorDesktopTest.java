package dev.waylark.toolkit.color;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@OnCompositors({Desktop.MUTTER, Desktop.KWIN, Desktop.SWAY})
@Needs(value = "wp_color_manager_v1", unstable = true)
class ColorDesktopTest extends ColorChecks {
    @BeforeEach
    void start(RealCompositor compositor) {
        connect(compositor);
    }

    /** Weston 16 would go on showing the old picture. */
    @Test
    @Feature("Colour: conversion on the screen")
    @NotOn(value = "KWin", because = "its software renderer converts no colours")
    void aShownWindowChangesItsDescriptionAndDropsIt() {
        window.show();
        awaitShownAs(GREY);

        color.set(linear());
        awaitShownAs(LIGHTER);

        color.unset();
        awaitShownAs(GREY);
    }
}
