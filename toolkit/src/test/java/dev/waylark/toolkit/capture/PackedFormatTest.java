package dev.waylark.toolkit.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlShm;
import java.lang.foreign.MemorySegment;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedFormatTest {
    /** The bytes are as they lie in memory, by the layouts of the kernel's drm_fourcc.h. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            ARGB8888,      33221180,                         80112233
            XRGB8888,      33221100,                         ff112233
            ABGR8888,      11223380,                         80112233
            RGBA8888,      80332211,                         80112233
            BGRX8888,      00112233,                         ff112233
            RGB888,        332211,                           ff112233
            BGR888,        112233,                           ff112233
            RGB565,        1ff8,                             ffff00ff
            BGR565,        1004,                             ff848200
            ARGB1555,      007c,                             00ff0000
            RGBA5551,      3f00,                             ff0000ff
            ARGB4444,      2381,                             88112233
            RGB332,        e1,                               ffff0055
            XRGB2101010,   cc204204,                         ff112233
            ABGR2101010,   4420c28c,                         aa112233
            RGBA1010102,   33830811,                         ff112233
            BGR161616,     ff11ff22ff33,                     ff112233
            ARGB16161616,  ff33ff22ff11ff80,                 80112233
            XBGR16161616F, 0040003800bc0000,                 ffff8000
            ABGR32323232F, 0000803f0000003f000000000000803f, ffff8000
            """)
    void aPixelBecomesArgb(String name, String memory, String argb) throws ReflectiveOperationException {
        PackedFormat format = PackedFormat.of(named(name));
        byte[] twice = HexFormat.of().parseHex(memory + memory);
        int[] pixels = new int[3];
        format.read(MemorySegment.ofArray(twice), 0, format.bytes(), pixels, 1, 2, false);
        int expected = HexFormat.fromHexDigits(argb);
        assertThat(pixels).containsExactly(0, expected, expected);
    }

    @Test
    void everyRgbFormatIsReadAndNoOther() throws ReflectiveOperationException {
        int readable = 0;
        for (var field : WlShm.Format.class.getFields()) {
            if (field.get(null) instanceof WlShm.Format format) {
                PackedFormat packed = PackedFormat.of(format);
                assertThat(packed != null)
                        .as(field.getName())
                        .isEqualTo(field.getName().matches("[AX]?(RGB|BGR)[AX]?\\d+F?"));
                if (packed != null && !field.getName().endsWith("F")) {
                    int[] white = new int[1];
                    MemorySegment ones =
                            MemorySegment.ofArray(new byte[packed.bytes()]).fill((byte) -1);
                    packed.read(ones, 0, packed.bytes(), white, 0, 1, false);
                    assertThat(white).as(field.getName()).containsExactly(-1);
                    readable++;
                }
            }
        }
        assertThat(readable).isGreaterThan(40);
    }

    private static WlShm.Format named(String name) throws ReflectiveOperationException {
        return (WlShm.Format) WlShm.Format.class.getField(name).get(null);
    }
}
