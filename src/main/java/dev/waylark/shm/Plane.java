package dev.waylark.shm;

import dev.waylark.protocol.wayland.WlShm;
import java.util.List;

/**
 * How one plane of a pixel format is stored: in blocks of {@code samples} samples that take {@code bytes} bytes, with
 * one sample for every {@code across} by {@code down} pixels.
 */
record Plane(int samples, int bytes, int across, int down) {
    /** Tiles of 2 by 2 pixels in eight bytes. The stride counts half a row of tiles, so rows come in pairs. */
    private static final List<Plane> TILED = packed(2, 4);

    private static final List<Plane> FOUR_BYTES = packed(1, 4);

    long rowBytes(int width) {
        return Math.ceilDiv(Math.ceilDiv(width, across), samples) * (long) bytes;
    }

    long rows(int height) {
        return this == TILED.getFirst() ? Math.ceilDiv(height, 2) * 2L : Math.ceilDiv(height, down);
    }

    /** The planes of a format; none if it is unknown, or has no layout in rows. */
    static List<Plane> of(WlShm.Format format) {
        if (format == WlShm.Format.ARGB8888 || format == WlShm.Format.XRGB8888) {
            return FOUR_BYTES;
        }
        String name = format.toString();
        if (name.endsWith("_A8")) {
            return List.of(named(name.substring(0, name.length() - 3)).getFirst(), new Plane(1, 1, 1, 1));
        }
        return named(name);
    }

    private static List<Plane> named(String name) {
        if (name.matches("[RGBAX]{4}(4444|1555|5551)|...565|R1[026]F?|..88")) {
            return packed(1, 2);
        }
        if (name.matches("[A-Z]{4}(8888|2101010|1010102)|..1616F?|AYUV|Y410|R32F")) {
            return name.equals("XYYY2101010") ? packed(3, 4) : FOUR_BYTES;
        }
        if (name.matches("[A-Z]{4}(12_)?16161616F?|Y41[26]|AXBXGXRX106106106106|GR3232F")) {
            return packed(1, 8);
        }
        return switch (name) {
            case "C1", "D1", "R1" -> packed(8, 1);
            case "C2", "D2", "R2" -> packed(4, 1);
            case "C4", "D4", "R4" -> packed(2, 1);
            case "C8", "D8", "R8", "Y8", "RGB332", "BGR233" -> packed(1, 1);
            case "RGB888", "BGR888", "VUY888" -> packed(1, 3);
            case "RGB161616", "BGR161616", "BGR161616F" -> packed(1, 6);
            case "BGR323232F" -> packed(1, 12);
            case "ABGR32323232F" -> packed(1, 16);
            case "YUYV", "YVYU", "UYVY", "VYUY" -> packed(2, 4);
            case "Y210", "Y212", "Y216" -> packed(2, 8);
            case "Y0L0", "X0L0", "Y0L2", "X0L2" -> TILED;
            default -> planar(name);
        };
    }

    private static List<Plane> planar(String name) {
        return switch (name) {
            case "NV12", "NV21" -> twoPlanes(1, 1, 2, 2);
            case "NV16", "NV61" -> twoPlanes(1, 1, 2, 1);
            case "NV24", "NV42" -> twoPlanes(1, 1, 1, 1);
            case "P010", "P012", "P016" -> twoPlanes(1, 2, 2, 2);
            case "P210" -> twoPlanes(1, 2, 2, 1);
            case "P030" -> twoPlanes(3, 4, 2, 2);
            case "P230" -> twoPlanes(3, 4, 2, 1);
            case "NV15" -> List.of(new Plane(4, 5, 1, 1), new Plane(2, 5, 2, 2));
            case "NV20" -> List.of(new Plane(4, 5, 1, 1), new Plane(2, 5, 2, 1));
            case "NV30" -> List.of(new Plane(4, 5, 1, 1), new Plane(2, 5, 1, 1));
            case "YUV410", "YVU410" -> threePlanes(1, 1, 4, 4);
            case "YUV411", "YVU411" -> threePlanes(1, 1, 4, 1);
            case "YUV420", "YVU420" -> threePlanes(1, 1, 2, 2);
            case "YUV422", "YVU422" -> threePlanes(1, 1, 2, 1);
            case "YUV444", "YVU444" -> threePlanes(1, 1, 1, 1);
            case "S010", "S012", "S016" -> threePlanes(1, 2, 2, 2);
            case "S210", "S212", "S216" -> threePlanes(1, 2, 2, 1);
            case "S410", "S412", "S416", "Q410", "Q401" -> threePlanes(1, 2, 1, 1);
            case "T430" -> threePlanes(3, 4, 1, 1);
            default -> List.of();
        };
    }

    private static List<Plane> packed(int samples, int bytes) {
        return List.of(new Plane(samples, bytes, 1, 1));
    }

    private static List<Plane> twoPlanes(int samples, int bytes, int across, int down) {
        return List.of(new Plane(samples, bytes, 1, 1), new Plane(samples, 2 * bytes, across, down));
    }

    private static List<Plane> threePlanes(int samples, int bytes, int across, int down) {
        Plane chroma = new Plane(samples, bytes, across, down);
        return List.of(new Plane(samples, bytes, 1, 1), chroma, chroma);
    }
}
