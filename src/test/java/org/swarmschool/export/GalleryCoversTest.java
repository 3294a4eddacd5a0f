package org.swarmschool.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Gallery;
import org.swarmschool.lesson.Sequence;

/** With {@code -Drenew}, as in bin/pictures, this writes the pictures again. */
@Tag("slow")
class GalleryCoversTest {
    private static final Path FOLDER = Path.of("src/main/resources/org/swarmschool/export/gallery");

    @Test
    void eachKeptPictureShowsItsPresetsRun() throws IOException {
        for (Sequence.Slide slide : Gallery.all().slides()) {
            byte[] drawn = StillScene.cover(Gallery.cover(slide.setup()), Theme.LIGHT);
            Path kept = FOLDER.resolve(slide.question() + ".jpg");
            if (Boolean.getBoolean("renew")) {
                Files.write(kept, drawn);
            }
            int[] ours = greens(drawn);
            int[] theirs = greens(Files.readAllBytes(kept));
            assertThat(IntStream.range(0, ours.length)
                            .filter(i -> Math.abs(ours[i] - theirs[i]) > 20)
                            .count())
                    .as("pixels that differ in %s; run bin/pictures", kept)
                    .isLessThan(200);
        }
    }

    private static int[] greens(byte[] jpeg) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(jpeg));
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(pixel -> pixel >> 8 & 0xFF)
                .toArray();
    }
}
