package org.swarmschool.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Colours;
import org.swarmschool.files.Damage;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Run;

class PngTest {
    private static final Model<?> BOIDS = Catalogue.model("boids");
    private static final Run RUN = BOIDS.run("line-1", 5).branchedAt(10, BOIDS.edit("cohesion=2.5"));
    private static final Setup SETUP = new Setup(
            RUN,
            Optional.of(RUN.with(BOIDS.edit("noise=0"))),
            30,
            Camera.of(Camera.Mode.TOP).zoomed(2),
            3);
    private static final BufferedImage IMAGE = SceneImage.blank(new PictureSize(16, 16), Colours.WHITE);

    @TempDir
    Path folder;

    @Test
    void aPictureRemembersItsRunWhateverItIsCalled() throws IOException {
        Path file = Files.write(folder.resolve("renamed.json"), Png.bytes(IMAGE, Optional.of(SETUP)));
        assertThat(SavedRun.in(file)).contains(SETUP);
        assertThat(ImageIO.read(file.toFile()).getRGB(8, 8)).isEqualTo(Colours.WHITE);
    }

    @Test
    void foreignPicturesAreRefusedAndOtherFilesPassedOn() throws IOException {
        assertThatThrownBy(() -> open(Png.bytes(IMAGE, Optional.empty())))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("carries no run");
        assertThatThrownBy(() -> open("GIF89a and so on".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not a PNG");
        assertThat(SavedRun.in(Files.writeString(folder.resolve("a.txt"), "1 1 0 0")))
                .isEmpty();
    }

    @Test
    void compressedTextIsReadButNotPastTheLimit() throws IOException {
        assertThat(open(withCompressed(SetupFile.text(SETUP)))).contains(SETUP);
        assertThatThrownBy(() -> open(withCompressed(" ".repeat(SetupFile.MAX_BYTES + 1))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("limit");
    }

    @Test
    void aDamagedPictureGivesItsOwnRunOrAMessage() throws IOException {
        byte[] sound = Png.bytes(IMAGE, Optional.of(SETUP));
        int refused = 0;
        for (int seed = 1; seed <= 500; seed++) {
            try {
                assertThat(open(Damage.to(sound, seed))).contains(SETUP);
            } catch (BadInput e) {
                assertThat(e).hasMessageContaining("a.png");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(300);
    }

    private static byte[] withCompressed(String text) throws IOException {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write("zTXtswarmschool-setup\0\0".getBytes(StandardCharsets.UTF_8));
        try (OutputStream packed = new DeflaterOutputStream(chunk)) {
            packed.write(text.getBytes(StandardCharsets.UTF_8));
        }
        CRC32 check = new CRC32();
        check.update(chunk.toByteArray());
        byte[] plain = Png.bytes(IMAGE, Optional.empty());
        int header = 33;
        return ByteBuffer.allocate(plain.length + chunk.size() + 8)
                .put(plain, 0, header)
                .putInt(chunk.size() - 4)
                .put(chunk.toByteArray())
                .putInt((int) check.getValue())
                .put(plain, header, plain.length - header)
                .array();
    }

    private Optional<Setup> open(byte[] bytes) throws IOException {
        return SavedRun.in(Files.write(folder.resolve("a.png"), bytes));
    }
}
