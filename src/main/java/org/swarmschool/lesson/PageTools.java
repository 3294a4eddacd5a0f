package org.swarmschool.lesson;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.files.Json;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Option;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/**
 * What a page offers beside its controls. Internal.
 *
 * @param asked tools that it asks for by name
 * @param buttons settings that one click applies
 */
public record PageTools(List<Tool> asked, List<NamedSettings> buttons) {
    public static final PageTools NONE = new PageTools(List.of(), List.of());

    private static final int MOST_BUTTONS = 6;

    /** A part of the screen that a lesson hides until it needs it. */
    public enum Tool implements Option {
        /** Single steps and the speed, the seed, Reset, more controls, the plots' switches and the notebook. */
        RUN,
        CAMERA,
        WHY,
        COMPARE,
        RULES,
        SWEEP,
        EXPORT;

        public static final Set<Tool> ALL = Set.of(values());

        @Override
        public String label() {
            return key();
        }
    }

    /** {@code help} is plain text, and may be empty. */
    public record NamedSettings(String id, String label, String help, Settings edit) {
        public boolean isInForce(Settings present) {
            return edit.differingFrom(present).isEmpty();
        }
    }

    /** The tools that a lesson has needed up to the page of this index. */
    public static Set<Tool> upTo(Lesson lesson, int page) {
        Set<Tool> tools = new HashSet<>();
        for (Page each : lesson.pages().subList(0, page + 1)) {
            Setup setup = each.setup();
            boolean runs = each.prediction().isPresent()
                    || each.challenge().isPresent()
                    || each.sweep().isPresent();
            tools.addAll(each.tools().asked);
            Map.of(
                            Tool.RUN,
                            runs || setup.twin().isPresent() || each.offersRules(),
                            Tool.CAMERA,
                            setup.camera().mode() != Camera.Mode.AUTO,
                            Tool.WHY,
                            setup.agent() != Glyphs.SCENERY,
                            Tool.COMPARE,
                            setup.twin().isPresent(),
                            Tool.RULES,
                            each.offersRules(),
                            Tool.SWEEP,
                            each.sweep().isPresent())
                    .forEach((tool, needed) -> tools.addAll(needed ? List.of(tool) : List.of()));
        }
        return tools;
    }

    static PageTools read(Json page, Run run, Prose prose) {
        return new PageTools(
                page.list("tools", Tool.ALL.size()).stream()
                        .map(tool -> tool.option("tool", List.of(Tool.values())))
                        .toList(),
                page.list("buttons", MOST_BUTTONS).stream()
                        .map(button -> button(button, run, prose))
                        .toList());
    }

    private static NamedSettings button(Json json, Run run, Prose page) {
        Prose words = page.part(json.only("id", "set").get("id").text());
        return new NamedSettings(
                words.id(),
                Markup.plain(words.heading()),
                Markup.plain(words.body()),
                SetupReader.edit(json.get("set"), Catalogue.model(run.model()), run.start()));
    }
}
