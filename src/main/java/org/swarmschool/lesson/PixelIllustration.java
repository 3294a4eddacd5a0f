package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.swarmschool.drawing.Theme;
import org.swarmschool.sim.BadInput;

/** A PNG or JPEG. Only its size is read until it is painted. */
final class PixelIllustration implements Illustration {
    private static final int MAX_SIDE = 4096;
    private static final int ORIENTATION_TAG = 0x112;
    /** The start of the Exif data, in a JPEG or in a PNG. */
    private static final Pattern EXIF = Pattern.compile("(?:Exif\0\0|eXIf)(II\\*\0|MM\0\\*)");

    private final String name;
    private final byte[] bytes;
    private final Dimension size;

    /** As Exif numbers it, from 1 to 8. From 5 on, the stored rows are the picture's columns. */
    private final int orientation;

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    PixelIllustration(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        orientation = orientation(bytes);
        size = read(name, bytes, reader -> new Dimension(reader.getWidth(0), reader.getHeight(0)));
        if (Math.max(size.width, size.height) > MAX_SIDE) {
            throw new BadInput(tr(
                    "{0}: the picture has {1} by {2} pixels, but the limit is {3} a side. Make it smaller.",
                    name, size.width, size.height, MAX_SIDE));
        }
    }

    @Override
    public double width() {
        return orientation > 4 ? size.height : size.width;
    }

    @Override
    public double height() {
        return orientation > 4 ? size.width : size.height;
    }

    @Override
    public boolean followsTheme() {
        return false;
    }

    @Override
    public void paint(Graphics2D graphics, int width, int height, Theme theme) {
        BufferedImage whole = read(name, bytes, reader -> reader.read(0));
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        boolean fromRight = Set.of(2, 3, 6, 7).contains(orientation);
        boolean fromBelow = Set.of(3, 4, 7, 8).contains(orientation);
        graphics.translate(fromRight ? width : 0, fromBelow ? height : 0);
        graphics.scale(fromRight ? -1 : 1, fromBelow ? -1 : 1);
        Dimension stored = orientation > 4 ? new Dimension(height, width) : new Dimension(width, height);
        if (orientation > 4) {
            graphics.transform(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        // Interpolation alone would drop thin lines from a picture that is made much smaller.
        Image scaled = stored.width < size.width
                ? whole.getScaledInstance(stored.width, stored.height, Image.SCALE_AREA_AVERAGING)
                : whole;
        graphics.drawImage(scaled, 0, 0, stored.width, stored.height, null);
    }

    /** A camera stores a photo as its sensor saw it, and notes in the Exif data which way is up. */
    private static int orientation(byte[] bytes) {
        Matcher exif = EXIF.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        if (!exif.find()) {
            return 1;
        }
        ByteBuffer tiff = ByteBuffer.wrap(bytes, exif.start(1), bytes.length - exif.start(1))
                .slice()
                .order(exif.group(1).startsWith("I") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        try {
            int directory = tiff.getInt(4);
            return IntStream.range(0, tiff.getShort(directory))
                    .map(entry -> directory + 2 + 12 * entry)
                    .filter(at -> tiff.getShort(at) == ORIENTATION_TAG)
                    .map(at -> tiff.getShort(at + 8))
                    .filter(value -> value <= 8)
                    .findFirst()
                    .orElse(1);
        } catch (IndexOutOfBoundsException e) { // a browser, too, shows a photo whose Exif data are damaged
            return 1;
        }
    }

    private static <T> T read(String name, byte[] bytes, Reading<T> reading) {
        boolean png = bytes.length > 0 && bytes[0] == (byte) 0x89;
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(png ? "png" : "jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            return reading.from(reader);
        } catch (IOException | RuntimeException e) { // a damaged file fails in many ways
            throw new BadInput(
                    tr("{0}: the file is damaged, or is not a PNG or JPEG. Save the picture again.", name), e);
        } finally {
            reader.dispose();
        }
    }
}
