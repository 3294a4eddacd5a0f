package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Theme;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Words;

/** The pictures in a lesson's folder. Each is read only when it is asked for. Internal. */
public final class Illustrations {
    static final Illustrations NONE = new Illustrations(new LessonSource.Bundled("none/"));
    private static final int MAX_BYTES = 5 << 20;
    private static final int MAX_RATIO = 8;
    private static final int CHECKED_WIDTH = 300;

    final LessonSource source;

    Illustrations(LessonSource source) {
        this.source = source;
    }

    /**
     * Whether a Markdown image refers to a file. An image that refers to a web address is shown as its alternative
     * text.
     */
    public static boolean namesFile(Image image) {
        return !image.getDestination().contains(":") && !image.getDestination().startsWith("//");
    }

    /** Whether they came with the application, and not from a teacher's folder. */
    public boolean areBundled() {
        return source instanceof LessonSource.Bundled;
    }

    /** The image's alternative text, for screen readers. */
    public static String description(Image image) {
        return Markup.plain(image);
    }

    /** Reads the picture. Throws {@link BadInput} if it is missing or invalid. */
    public Illustration open(Image image) {
        return open(image, Words.language());
    }

    /** The words in the course's own diagrams are translated like those of the window. */
    public Illustration open(Image image, Language language) {
        String file = image.getDestination().replace("%20", " ").replaceFirst("^\\./", "");
        if (!file.matches("(?i)[^/\\\\*?\"<>|\\p{Cntrl}]+\\.(png|jpe?g|svg)")) {
            throw new BadInput(tr(
                    "The picture {0} must be a PNG, JPEG or SVG file that lies directly in the lesson's folder.",
                    Names.quote(file)));
        }
        String name = source.name(file);
        byte[] bytes =
                source.bytes(file, MAX_BYTES).orElseThrow(() -> new BadInput(tr("{0}: there is no such file.", name)));
        Illustration picture = file.matches("(?i).*\\.svg")
                ? new SvgIllustration(name, areBundled() ? ownSvg(file, language) : TextFile.decode(bytes))
                : new PixelIllustration(name, bytes);
        if (!(picture.width() <= MAX_RATIO * picture.height() && picture.height() <= MAX_RATIO * picture.width())) {
            throw new BadInput(
                    tr("{0}: one side of the picture is over {1} times as long as the other.", name, MAX_RATIO));
        }
        return picture;
    }

    /** The images in the lesson's prose that refer to files. */
    public List<Image> all(Language language) {
        return source.prose(language, fault -> {})
                .all()
                .flatMap(section -> Stream.of(section.heading(), section.body()))
                .flatMap(Markup::nodes)
                .filter(Image.class::isInstance)
                .map(Image.class::cast)
                .filter(Illustrations::namesFile)
                .toList();
    }

    /** The text of one of the course's own diagrams. */
    public String ownSvg(String file, Language language) {
        String sign = language.translations()
                .apply(Language.key("language.decimal", "."))
                .orElse(".");
        String svg = source.find(file)
                .orElseThrow()
                .replaceAll(">(\\d+)\\.(\\d+)<", ">$1" + Matcher.quoteReplacement(sign) + "$2<");
        return Pattern.compile("(?<=>)(\\s*)([^<>]*[A-Za-z]{2}[^<>]*?)(?=\\s*<)")
                .matcher(svg)
                .replaceAll(text -> {
                    String words = language.translated(text.group(2));
                    return Matcher.quoteReplacement(text.group(1)
                            + (words.equals(text.group(2))
                                    ? words
                                    : words.replace("&", "&amp;").replace("<", "&lt;")));
                });
    }

    /** What is wrong with a picture. */
    Optional<String> fault(Image image) {
        try {
            Illustration picture = open(image);
            picture.draw(CHECKED_WIDTH, Theme.LIGHT);
            return description(image).isEmpty()
                    ? Optional.of(tr(
                            "The picture {0} needs a description for screen readers, as in ![Two"
                                    + " bridges](bridges.svg).",
                            Names.quote(image.getDestination())))
                    : picture instanceof SvgIllustration svg ? svg.difference() : Optional.empty();
        } catch (BadInput e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Illustrations pictures && source.equals(pictures.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }
}
