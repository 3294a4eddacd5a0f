package org.swarmschool.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.LivePage;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Table;
import picocli.CommandLine.Option;

/** The flags that say what a live page holds. */
final class PageFlags {
    static final List<String> NAMES = List.of("--title", "--text", "--controls", "--plots", "--play");

    @Option(names = "--title", paramLabel = "T", description = "A live page's title. Default: the model's.")
    private @Nullable String title;

    @Option(names = "--text", paramLabel = "T", description = "A few lines to stand under it.")
    private String text = "";

    @Option(
            names = "--controls",
            paramLabel = "KEYS",
            description = "Its sliders, with commas between. Default: the first three.")
    private @Nullable String controls;

    @Option(names = "--plots", paramLabel = "KEYS", description = "Its plots, up to three. Default: the first metric.")
    private @Nullable String plots;

    @Option(names = "--play", description = "The page starts playing by itself.")
    private boolean plays;

    /** {@code sides} are the setup's runs at their start. */
    LivePage page(Setup setup, List<Frame.Side> sides, Theme theme) {
        Sequence.Slide usual = Sequence.Slide.of(setup);
        List<Parameter<?>> parameters = setup.runs().stream()
                .flatMap(run -> run.settingsAt(setup.step()).parameters().stream())
                .filter(each -> !(each instanceof Table || each instanceof RuleText))
                .toList();
        return new LivePage(
                new Sequence.Slide(
                        title == null ? usual.question() : title,
                        setup,
                        controls == null
                                ? usual.controls()
                                : keys(controls)
                                        .<Parameter<?>>map(key -> Names.find("slider", key, parameters, Parameter::key))
                                        .toList(),
                        plots == null
                                ? usual.plots()
                                : keys(plots)
                                        .map(key -> Plots.checked(key, sides))
                                        .toList(),
                        1),
                text,
                theme,
                plays);
    }

    private static Stream<String> keys(String list) {
        return Stream.of(list.split(",")).map(String::strip).filter(key -> !key.isEmpty());
    }
}
