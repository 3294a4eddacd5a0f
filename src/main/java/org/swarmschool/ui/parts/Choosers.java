package org.swarmschool.ui.parts;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's dialogs for files. They open in the folder that was last used. */
public final class Choosers {
    private static final String FOLDER = "folder";

    private Choosers() {}

    public static Optional<Path> open(Host host, String title) {
        return ask(host, chooser(host, title)::showOpenDialog);
    }

    /**
     * Asks where to save. The extension of {@code name} is added if the user omits it, unless that would replace a file
     * without asking.
     */
    public static Optional<Path> save(Host host, String title, String name) {
        String ending = name.substring(name.lastIndexOf('.'));
        FileChooser chooser = chooser(host, title);
        chooser.setInitialFileName(name);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*" + ending, "*" + ending));
        return ask(host, chooser::showSaveDialog).map(path -> {
            Path ended = Path.of(path + ending);
            return path.toString().toLowerCase(Locale.ROOT).endsWith(ending) || Files.exists(ended) ? path : ended;
        });
    }

    public static Optional<Path> folder(Host host, String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        lastFolder(host).ifPresent(chooser::setInitialDirectory);
        return ask(host, chooser::showDialog);
    }

    private static FileChooser chooser(Host host, String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        lastFolder(host).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private static Optional<File> lastFolder(Host host) {
        return Optional.ofNullable(host.store().progress().preferences().get(FOLDER))
                .map(File::new)
                .filter(File::isDirectory);
    }

    /** On Linux, JavaFX fixes the window's size while a dialog is open, and the window then stops being maximised. */
    private static Optional<Path> ask(Host host, Function<Window, @Nullable File> dialog) {
        Optional<Stage> maximised =
                host.window() instanceof Stage stage && stage.isMaximized() ? Optional.of(stage) : Optional.empty();
        File file = dialog.apply(host.window());
        maximised.ifPresent(stage -> AfterPaint.run(() -> stage.setMaximized(true)));
        Optional.ofNullable(file)
                .map(File::getParent)
                .ifPresent(folder -> host.store().update(progress -> progress.preferring(FOLDER, folder)));
        return Optional.ofNullable(file).map(File::toPath);
    }
}
