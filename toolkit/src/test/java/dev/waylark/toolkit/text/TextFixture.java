package dev.waylark.toolkit.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.SeatRig;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A field that applies edits as an editor would. */
abstract class TextFixture implements TextInputListener {
    final SeatRig rig = new SeatRig();
    TextInput input;
    Resource object;
    SurroundingText text = SurroundingText.of("a你😀b", 4, 4);

    void open(int generation, int version) {
        rig.offer("zwp_text_input_manager_v" + generation, version);
        input = generation == 1 ? TextInput.open(rig.seat.wlSeat()) : TextInput.open(rig.seat);
        input.addListener(this);
        input.setSurroundingText(text);
        object = rig.newest("zwp_text_input_v" + generation);
        rig.sent("");
    }

    /** Opens, and activates a field with one commit. */
    void activate(int generation, int version) {
        open(generation, version);
        input.enable(rig.surface);
        object.send("enter", rig.serverSurface);
        assertThat(rig.heard()).containsExactly("active true");
        sent();
    }

    List<String> sent() {
        return rig.sent("zwp_text_input_v");
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Override
    public void activeChanged(TextInput source) {
        rig.heard.add("active " + source.isActive());
    }

    @Override
    public void edited(TextEdit edit) {
        text = text.apply(edit);
        rig.heard.add(new StringBuilder(text.text())
                        .insert(text.cursor(), "[" + edit.preedit().text() + "]")
                + (edit.isStale() ? " stale" : "")
                + (edit.action().value() == 0 ? "" : " " + edit.action()));
        input.setSurroundingText(text);
        input.setCursorRectangle(text.cursor() + edit.preedit().text().length(), 0, 1, 10);
        input.commit();
    }

    @Override
    public void keysym(KeysymEvent event) {
        rig.heard.add(event.toString());
    }

    @Override
    public void languageChanged(TextInput source) {
        rig.heard.add(source.language() + " " + source.textDirection());
    }

    @Override
    public void panelChanged(TextInput source) {
        rig.heard.add("panel " + source.isPanelVisible());
    }
}
