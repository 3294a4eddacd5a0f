package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.jspecify.annotations.Nullable;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Words;

/** The files of one lesson, held in memory. It is never changed: each edit gives a new one. Internal. */
public final class LessonFiles {
    public static final String JSON = LessonReader.FILE;
    public static final String ENGLISH = "en.md";
    public static final LessonFiles NONE = new LessonFiles(new TreeMap<>());

    private static final int MAX_BYTES = 5 << 20;
    private static final Pattern NAME = Pattern.compile(
            "lesson\\.json|[a-z]{2,3}([_-]\\w{2,8})?\\.md|(?i)[^/\\\\:*?\"<>|\\p{Cntrl}]+\\.(png|jpe?g|svg)");

    private final SortedMap<String, byte[]> files;

    private LessonFiles(SortedMap<String, byte[]> files) {
        this.files = files;
    }

    /** The files that a lesson was read from. */
    public static LessonFiles of(Lesson lesson) {
        LessonSource source = lesson.pictures().source;
        if (source instanceof Held held) {
            return held.files;
        }
        return folderOf(lesson)
                .map(LessonFiles::in)
                .orElseGet(() -> from(
                        source,
                        Stream.of(
                                        Stream.of(JSON),
                                        Language.BUNDLED.stream().map(code -> code + ".md"),
                                        lesson.pictures().all(Language.ENGLISH).stream()
                                                .map(Image::getDestination))
                                .flatMap(names -> names)));
    }

    public static LessonFiles in(Path folder) {
        try (Stream<Path> within = Files.list(folder)) {
            return from(
                    new LessonSource.Folder(folder),
                    within.filter(Files::isRegularFile).map(path -> String.valueOf(path.getFileName())));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(tr("Cannot read '{0}': it is not a folder that can be opened.", folder), e);
        }
    }

    /** Empty for a lesson of the application, or of a course file. */
    public static Optional<Path> folderOf(Lesson lesson) {
        return lesson.pictures().source instanceof LessonSource.Folder folder
                ? Optional.of(folder.path())
                : Optional.empty();
    }

    private static LessonFiles from(LessonSource source, Stream<String> names) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        names.filter(NAME.asMatchPredicate())
                .forEach(name -> source.bytes(name, MAX_BYTES).ifPresent(bytes -> files.put(name, bytes)));
        return new LessonFiles(files);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(files.keySet());
    }

    public Optional<byte[]> bytes(String name) {
        return Optional.ofNullable(files.get(name)).map(byte[]::clone);
    }

    /** Empty if there is no such file. */
    public String text(String name) {
        return bytes(name).map(TextFile::decode).orElse("");
    }

    /** The name of the file with the lesson's own words: the English one, unless it has only another. */
    public String words() {
        return files.containsKey(ENGLISH) ? ENGLISH : prose().findFirst().orElse(ENGLISH);
    }

    public List<String> translations() {
        return prose().filter(name -> !name.equals(words())).toList();
    }

    private Stream<String> prose() {
        return files.keySet().stream().filter(name -> name.endsWith(".md"));
    }

    /** How many sections of a translation are missing, or were made from other words than today's. */
    public int sectionsBehind(String translation) {
        List<String> faults = new ArrayList<>();
        try {
            Prose.parse(text(words()), words()).translatedBy(Prose.parse(text(translation), translation), faults::add);
        } catch (BadInput e) {
            return 1;
        }
        return faults.size();
    }

    /** The same text keeps its bytes. Another is UTF-8, with the line ends that the file had. */
    public LessonFiles with(String name, String text) {
        if (text.equals(text(name))) {
            return this;
        }
        boolean windows = bytes(name)
                .filter(old -> new String(old, TextFile.charsetOf(old)).contains("\r\n"))
                .isPresent();
        return with(name, (windows ? text.replace("\n", "\r\n") : text).getBytes(StandardCharsets.UTF_8));
    }

    public LessonFiles with(String name, byte[] bytes) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInput(tr("{0} is not a file that a lesson can hold.", Names.quote(name)));
        }
        SortedMap<String, byte[]> next = new TreeMap<>(files);
        next.put(name, bytes.clone());
        return new LessonFiles(next);
    }

    public LessonFiles without(Collection<String> names) {
        SortedMap<String, byte[]> next = new TreeMap<>(files);
        next.keySet().removeAll(names);
        return new LessonFiles(next);
    }

    /** With the words of the language in use as its own, and no translation. */
    public LessonFiles inLanguageOf(Lesson lesson) {
        String translated = lesson.pictures().source.prose().text();
        if (translated.equals(Prose.parse(text(words()), words()).text())) {
            return this;
        }
        LessonFiles copy = without(prose().toList()).with(ENGLISH, translated);
        for (String name : names()) {
            if (name.endsWith(".svg") && lesson.pictures().areBundled()) {
                copy = copy.with(name, lesson.pictures().ownSvg(name, Words.language()));
            }
        }
        return copy;
    }

    public boolean agreesWith(LessonFiles other, String name) {
        return Arrays.equals(files.get(name), other.files.get(name));
    }

    /** {@code place} stands before a file's name in messages. */
    public Lesson read(String id, String place, Course course) {
        return LessonReader.read(id, new Held(place, this), course.glossary().keySet());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LessonFiles that
                && names().equals(that.names())
                && names().stream().allMatch(name -> agreesWith(that, name));
    }

    @Override
    public int hashCode() {
        return names().hashCode();
    }

    private record Held(String place, LessonFiles files) implements LessonSource {
        @Override
        public String name(String file) {
            return place + file;
        }

        @Override
        public Optional<byte[]> bytes(String file, int most) {
            Optional<byte[]> bytes = files.bytes(file.equals(ENGLISH) ? files.words() : file);
            if (bytes.filter(found -> found.length > most).isPresent()) {
                throw new BadInput(tr("{0}: the file is larger than the limit of {1} MB.", name(file), most >> 20));
            }
            return bytes;
        }
    }
}
