package org.swarmschool.translation;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Words;

/** One language's files: those that come with the application, or a translator's own. */
public final class Translation {
    /** The codes of the languages that come with the application. */
    public static final List<String> BUNDLED = Language.BUNDLED;

    static final String TEMPLATE = "swarmschool.pot";
    private static final String CHOICE = "language";
    private static final Pattern CODE = Pattern.compile("[a-z]{2,3}([_-][A-Za-z0-9]{2,8}){0,2}(@[a-z]+)?");
    private static final Pattern PLACE = Pattern.compile("\\{\\d");
    private static final Pattern FORMS = Pattern.compile("\\{\\d ([^{}]*\\|[^{}]*)}");
    private static final int MAX_BYTES = 8 << 20;

    private final String code;
    private final Optional<Path> folder;
    private final Map<String, PoFile.Entry> entries;
    /** How many forms a counted word has, if that is known. */
    private final Optional<Integer> forms;

    private final Map<String, String> usable = new HashMap<>();

    private Translation(String code, Optional<Path> folder) {
        this.code = code;
        this.folder = folder;
        String file = code + ".po";
        String name = folder.map(each -> each.resolve(file).toString()).orElse(file);
        String text = ownPath(file)
                .map(path -> PoFile.decode(TextFile.bytes(path, MAX_BYTES), name))
                .or(() -> resource("/lessons/" + file))
                .orElse("");
        entries = PoFile.read(text, name);
        PoFile.Entry own = entries.getOrDefault("", new PoFile.Entry("", ""));
        String header = own.translation().isBlank()
                ? "Language: " + code + "\nContent-Type: text/plain; charset=UTF-8\n"
                : own.translation();
        if (PluralForms.count(header).isEmpty()) {
            header = header.replaceAll("Plural-Forms:.*\n?", "").strip() + "\n" + PluralForms.line(code);
        }
        forms = PluralForms.count(header);
        entries.put("", new PoFile.Entry(header, "", own.fuzzy(), own.comments(), false));
        addProperties();
        entries.forEach((key, entry) -> {
            if (fault(key, entry).isEmpty()) {
                usable.put(key, entry.translation());
            }
        });
    }

    /**
     * By a code such as "es", or by the path of a translator's file such as "mine/de.po". Refuses with
     * {@link BadInput}.
     */
    public static Translation named(String name) {
        if (name.endsWith(".po")) {
            Path file = Path.of(name).toAbsolutePath();
            if (!Files.isRegularFile(file)) {
                throw new BadInput(tr("Cannot read '{0}': there is no such file.", name));
            }
            return toBeMade(file);
        }
        return new Translation(checked(name).split("[_@-]", 2)[0], Optional.empty());
    }

    /** The same for a PO file that need not exist yet. */
    public static Translation toBeMade(Path file) {
        return new Translation(
                checked(String.valueOf(file.getFileName()).replaceFirst("\\.po$", "")),
                Optional.ofNullable(file.toAbsolutePath().getParent()));
    }

    /** The one that was chosen in the window's menu, or else the system's. */
    public static Translation usual() {
        Path choice = ProgressStore.usualFolder().resolve(CHOICE);
        String chosen = Files.isRegularFile(choice) && Files.isReadable(choice)
                ? TextFile.read(choice, MAX_BYTES).strip()
                : "";
        return named(Stream.of(chosen, Locale.getDefault().getLanguage(), "en")
                .filter(CODE.asMatchPredicate())
                .findFirst()
                .orElseThrow());
    }

    public void rememberIn(Path dataFolder) {
        OutputFile.makeFolder(dataFolder);
        OutputFile.writeText(dataFolder.resolve(CHOICE), code + "\n");
    }

    /** Those of the application, and the one in use. */
    public static List<Language> offered() {
        return Stream.concat(BUNDLED.stream(), Stream.of(Words.language().code()))
                .distinct()
                .map(code -> code.equals(Words.language().code())
                        ? Words.language()
                        : named(code).language())
                .toList();
    }

    /** Such as "Español". */
    public static String nameOf(String code) {
        Locale locale = Locale.forLanguageTag(code.split("[_@-]", 2)[0]);
        String name = locale.getDisplayLanguage(locale);
        return name.substring(0, 1).toUpperCase(locale) + name.substring(1);
    }

    public Language language() {
        return new Language(code, this::find, this::ownFile);
    }

    /** A file from before a count had its singular still translates that phrase. */
    private Optional<String> find(String key) {
        return Optional.ofNullable(usable.get(key))
                .or(() -> Optional.of(key)
                        .filter(any -> key.contains("|"))
                        .map(any -> usable.get(key.replaceAll("\\{(\\d) [^{}|]*\\|([^{}]*)}", "{$1} $2"))));
    }

    /** Makes it the language of all that is shown or written from now on. */
    public void use() {
        if (usable.size() > 1) { // one is the header
            // Models may build one declaration from another's words, which must still be English then.
            Objects.requireNonNull(Catalogue.MODELS);
        }
        Words.use(language());
    }

    /** Every text that can be translated, by its key. */
    public static Set<String> keys() {
        return template().keySet();
    }

    /** Why some of the application's own words are shown in English. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        if (forms.isEmpty()) {
            faults.add(code + ".po: the header has no Plural-Forms, so counts follow the English rule. Add that line.");
        }
        Map<String, PoFile.Entry> template = template();
        template.forEach((key, blank) -> Optional.of(key)
                .filter(any -> !key.isEmpty() && !usable.containsKey(key))
                .flatMap(any -> fault(key, entries.getOrDefault(key, blank)))
                .ifPresent(fault -> faults.add(code + ".po: " + Names.quote(key) + " " + fault)));
        entries.forEach((key, entry) -> {
            if (!template.containsKey(key) && !entry.obsolete()) {
                faults.add(code + ".po: " + Names.quote(key) + " is no longer in the English.");
            }
        });
        return faults;
    }

    /**
     * The PO file, brought up to today's English. Translations of texts that are gone stay at its end, to copy from.
     */
    public String updated() {
        Map<String, PoFile.Entry> all = template();
        entries.forEach((key, entry) -> all.put(
                key,
                all.containsKey(key)
                        ? entry.noted(all.get(key).note())
                        : entry.obsolete() ? entry : entry.noted("No longer used. Delete it.")));
        return PoFile.text(all);
    }

    private Optional<String> fault(String key, PoFile.Entry entry) {
        if (entry.translation().isEmpty() || entry.obsolete()) {
            return Optional.of("is not translated.");
        } else if (key.isEmpty()) {
            return Optional.empty();
        } else if (entry.fuzzy()) {
            return Optional.of("is marked as fuzzy.");
        }
        return places(key).equals(places(entry.translation()))
                ? forms.flatMap(wanted -> FORMS.matcher(entry.translation())
                        .results()
                        .map(found -> found.group(1).split("\\|", -1).length)
                        .filter(given -> given != wanted.intValue())
                        .findFirst()
                        .map(given -> "has " + given + " forms of a word, but Plural-Forms asks for " + wanted + "."))
                : Optional.of("has other places for values than its translation.");
    }

    private static Set<String> places(String text) {
        return text.indexOf('{') < 0
                ? Set.of()
                : PLACE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /**
     * Before there were PO files, a translation was window_CODE.properties by key, and models_CODE.properties by the
     * English.
     */
    private void addProperties() {
        for (String name : List.of(code, code + "_" + Locale.getDefault().getCountry())) {
            properties("models_" + name).forEach(usable::put);
            properties("window_" + name).forEach((key, text) -> {
                if (Words.keys().contains(key)) {
                    usable.put(Language.key(key, Words.english(key)), text);
                }
            });
        }
    }

    private static Map<String, String> properties(String name) {
        try (InputStream in = Translation.class.getResourceAsStream("/org/swarmschool/ui/" + name + ".properties")) {
            if (in == null) {
                return Map.of();
            }
            ResourceBundle bundle = new PropertyResourceBundle(in);
            return bundle.keySet().stream().collect(Collectors.toMap(key -> key, bundle::getString));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String checked(String code) {
        if (!CODE.matcher(code).matches()) {
            throw new BadInput(
                    tr("A language is a code such as es, or a file such as de.po, not {0}.", Names.quote(code)));
        }
        return code;
    }

    private Optional<String> ownFile(String path) {
        return ownPath(path).map(file -> TextFile.read(file, MAX_BYTES));
    }

    private Optional<Path> ownPath(String path) {
        return folder.map(each -> each.resolve(path)).filter(Files::isRegularFile);
    }

    private static Map<String, PoFile.Entry> template() {
        return PoFile.read(
                resource("/lessons/" + TEMPLATE)
                        .orElseThrow(() -> new BadInput(
                                "This copy of Swarm School was built without its list of texts. Build it with Maven.")),
                TEMPLATE);
    }

    static Optional<String> resource(String name) {
        try (InputStream in = Translation.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(TextFile.decode(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
