package org.swarmschool.editing;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.lesson.Page;

/** What a teacher should look at, although the lesson opens: missing words, and words that edits have left behind. */
public final class Advice {
    private Advice() {}

    public static List<String> onPage(LessonEditor editor, Page page) {
        Draft draft = editor.draft();
        Sections words = draft.words();
        List<String> advice = new ArrayList<>();
        if (page.title().isBlank()) {
            advice.add(tr("The page has no title yet."));
        }
        if (PagePart.of(draft, page.id()).stream()
                .flatMap(part -> part.slots(draft).stream())
                .anyMatch(slot -> !slot.heading().isEmpty()
                        && words.heading(List.of(page.id(), slot.id())).isBlank())) {
            advice.add(tr("A question or an answer has no words yet."));
        }
        String text = words.block(List.of(page.id()));
        editor.opened().page(page.id()).stream()
                .flatMap(was -> was.controls().stream())
                .filter(control -> !page.controls().contains(control) && names(text, control.label()))
                .forEach(control -> advice.add(
                        tr("The words name “{0}”, which is no longer a control of this page.", control.label())));
        advice.addAll(ofPages(editor, text));
        return advice;
    }

    /** For all that is not on a page. */
    public static List<String> onLesson(LessonEditor editor) {
        Sections words = editor.draft().words();
        for (String page : editor.draft().pageIds()) {
            words = words.without(List.of(page));
        }
        List<String> advice = new ArrayList<>(ofPages(editor, words.text()));
        editor.course.clash(editor.lesson()).ifPresent(advice::add);
        LessonFiles files = editor.draft().files();
        for (String translation : files.translations()) {
            int behind = files.sectionsBehind(translation);
            if (behind > 0) {
                advice.add(tr(
                        "The translation {0} has fallen behind. Sections that are shown untranslated: {1}.",
                        translation, behind));
            }
        }
        editor.keptFiles()
                .forEach(name -> advice.add(tr(
                        "{0} in the lesson’s folder holds text that is not"
                                + " in the lesson. Take what you need, and delete it.",
                        name)));
        return advice;
    }

    /** Words that name a page which is gone, or a page by a number that it no longer has. */
    private static List<String> ofPages(LessonEditor editor, String text) {
        List<String> advice = new ArrayList<>();
        List<Page> before = editor.opened().lesson().pages();
        List<String> now = editor.draft().pageIds();
        for (int index = 0; index < before.size(); index++) {
            Page was = before.get(index);
            String numbered = tr("page {0}", index + 1);
            if (!now.contains(was.id()) && !was.title().isBlank() && text.contains(was.title())) {
                advice.add(tr("The words name “{0}”, a page that was deleted.", was.title()));
            }
            if (now.indexOf(was.id()) != index && names(text, numbered)) {
                advice.add(tr("The words name {0}, which was “{1}” before the pages changed.", numbered, was.title()));
            }
        }
        return advice;
    }

    private static boolean names(String text, String name) {
        return Pattern.compile("(?iU)\\b" + Pattern.quote(name) + "\\b")
                .matcher(text.replaceAll("\\{#.*}", ""))
                .find();
    }
}
