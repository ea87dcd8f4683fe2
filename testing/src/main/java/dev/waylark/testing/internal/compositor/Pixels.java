package dev.waylark.testing.internal.compositor;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Questions about a screenshot. Colours are 0xRRGGBB; alpha is ignored, and each channel may be off by 2. */
public final class Pixels {
    /** The screen behind a test's windows: a plum that no theme uses, since tests find their windows by colour. */
    public static final int BACKGROUND = 0x5b2347;

    private static final int TOLERANCE = 2;

    private Pixels() {}

    /** {@return the colour at a position} */
    public static int at(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) & 0xffffff;
    }

    /** {@return whether the position lies in the image and has the colour} */
    public static boolean matches(BufferedImage image, int x, int y, int rgb) {
        return x < image.getWidth() && y < image.getHeight() && near(image.getRGB(x, y), rgb);
    }

    /** {@return how many pixels have the colour} */
    public static int count(BufferedImage image, int rgb) {
        int count = 0;
        for (int pixel : all(image)) {
            count += near(pixel, rgb) ? 1 : 0;
        }
        return count;
    }

    /** {@return the smallest rectangle around all pixels of the colour; an empty one if there are none} */
    public static Rectangle bounds(BufferedImage image, int rgb) {
        int[] pixels = all(image);
        var bounds = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < pixels.length; i++) {
            if (near(pixels[i], rgb)) {
                bounds.add(i % image.getWidth(), i / image.getWidth());
            }
        }
        return new Rectangle(bounds.x, bounds.y, bounds.width + 1, bounds.height + 1);
    }

    /** Writes a PNG, with any folders that it needs, and returns its absolute path. */
    public static Path save(BufferedImage image, Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        try {
            Files.createDirectories(absolute.resolve("..").normalize());
            try (var out = Files.newOutputStream(absolute)) {
                ImageIO.write(image, "png", out);
            }
            return absolute;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + absolute + ": " + e, e);
        }
    }

    /** Tests poll screenshots, and this costs a fraction of what a PNG does. The header is "P6", the size, and 255. */
    public static BufferedImage decodePpm(byte[] ppm) {
        String[] header = new String(ppm, 0, Math.min(ppm.length, 32), US_ASCII).split("\\s", 4);
        int width = Integer.parseInt(header[1]);
        int height = Integer.parseInt(header[2]);
        int[] pixels = new int[width * height];
        for (int i = 0, at = ppm.length - 3 * pixels.length; i < pixels.length; i++, at += 3) {
            pixels[i] = (ppm[at] & 0xff) << 16 | (ppm[at + 1] & 0xff) << 8 | (ppm[at + 2] & 0xff);
        }
        return image(width, height, pixels);
    }

    public static BufferedImage image(int width, int height, int[] pixels) {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return image;
    }

    public static BufferedImage decodePng(byte[] png) {
        try {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
            if (image == null) {
                throw new IOException("the screenshot is no image");
            }
            return image;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int[] all(BufferedImage image) {
        // getRGB goes through the colour model for each pixel, which a screenshot does not need.
        if (image.getType() == BufferedImage.TYPE_INT_RGB) {
            return (int[]) image.getRaster().getDataElements(0, 0, image.getWidth(), image.getHeight(), null);
        }
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static boolean near(int a, int b) {
        for (int shift = 0; shift < 24; shift += 8) {
            if (Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)) > TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
