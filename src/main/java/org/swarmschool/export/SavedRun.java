package org.swarmschool.export;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.swarmschool.files.TextFile;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.sim.BadInput;

/** The files that hold a run: a setup, or a picture or live page that carries one. */
public final class SavedRun {
    private static final Pattern PICTURE = Pattern.compile("(?is).*\\.(png|jpe?g|gif|svg|webp|bmp|tiff?|heic|mp4)");

    private SavedRun() {}

    /**
     * Reads the setup in a file, whose kind is detected from its extension and first bytes. Empty for any other kind of
     * file.
     */
    public static Optional<Setup> in(Path path) {
        String start = start(path);
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (start.startsWith("PNG", 1)) {
            return Optional.of(Png.setupOf(path));
        }
        if (LivePage.isOne(path)) {
            return Optional.of(LivePage.setupOf(path));
        }
        if (start.stripLeading().startsWith("{") || name.endsWith(".json")) {
            return Optional.of(SetupFile.open(path));
        }
        return PICTURE.matcher(name).matches() ? Optional.of(Png.setupOf(path)) : Optional.empty();
    }

    private static String start(Path path) {
        TextFile.requireFile(path);
        try (InputStream in = Files.newInputStream(path)) {
            return TextFile.decode(in.readNBytes(64));
        } catch (IOException e) {
            throw new BadInput(
                    tr(
                            "Cannot read '{0}': {1}.",
                            path, e instanceof AccessDeniedException ? tr("permission denied") : e.getMessage()),
                    e);
        }
    }
}
