package org.swarmschool.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Camera;
import org.swarmschool.export.Composition;
import org.swarmschool.export.Film;
import org.swarmschool.export.LivePage;
import org.swarmschool.export.Motif;
import org.swarmschool.export.PictureFormat;
import org.swarmschool.export.PictureStyle;
import org.swarmschool.export.Png;
import org.swarmschool.export.Stretch;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Twins;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.Launch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "snapshot",
        description = "Saves a picture, a film or a live web page of a run, or a picture of a lesson's screen.")
final class SnapshotCommand implements Callable<Integer> {
    private static final Count AGENT = Parameter.named("--select", "Agent").count(0, Integer.MAX_VALUE, 0);
    private static final Count FROM = Parameter.named("--from", "First step").count(0, Run.MAX_STEPS, 0);
    private static final Count EVERY =
            Parameter.named("--every", "Steps a frame").count(1, Run.MAX_STEPS, 1);

    /** How far into a page that plays by itself its picture is taken. */
    private static final double PAGE_SECONDS = 6;

    private final Display display;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL|FILE",
            description = "A model that 'list' names, or a saved setup or picture.")
    private @Nullable String source;

    @Option(names = "--lesson", paramLabel = "ID", description = "Instead, the whole screen of a lesson, as PNG.")
    private @Nullable String lesson;

    @Option(names = "--page", paramLabel = "N", description = "The lesson's page. Default: 1, the first.")
    private String page = "1";

    @Mixin
    private ModelSetup setup = new ModelSetup();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "F",
            description = "Ends in .png, .svg, .gif, .mp4 or .html.")
    private Path out;

    @Mixin
    private PictureFlags look = new PictureFlags();

    @Mixin
    private PageFlags live = new PageFlags();

    @Option(names = "--camera", paramLabel = "C", description = "auto (the default), overview, top, side or follow.")
    private @Nullable String camera;

    @Option(names = "--select", paramLabel = "ID", description = "Shows what one agent perceives, and why it moves.")
    private @Nullable String select;

    @Option(
            names = "--plot",
            paramLabel = "KEY",
            description = "Rather than the scene: a metric or a panel that 'describe' names, or lines:A+B, phase:A+B,"
                    + " histogram:N or raster:N.")
    private @Nullable String plot;

    @Option(
            names = "--figure",
            description = "The scene with its plots, for a slide: that of --plot, or those of the saved setup.")
    private boolean figure;

    @Option(names = "--from", paramLabel = "N", description = "A film's first step; --steps is its last. Default: 0.")
    private String from = "0";

    @Option(
            names = "--every",
            paramLabel = "N",
            description = "Steps from one frame of a film to the next. Default: 1.")
    private String every = "1";

    @Option(
            names = "--renderer",
            paramLabel = "R",
            description = "auto (the default) and flat need no graphics; 3d is JavaFX 3D, for PNG.")
    private String renderer = "auto";

    @Mixin
    private LanguageFlag language = new LanguageFlag();

    SnapshotCommand(Display display) {
        this.display = display;
    }

    @Override
    public Integer call() {
        language.use();
        if (LivePage.isOne(out) && source != null) {
            return ofPage(opened(source));
        }
        refuse("is for a live page of a model or file, which ends in .html", PageFlags.NAMES.toArray(String[]::new));
        PictureFormat format = PictureFormat.of(out)
                .orElseThrow(
                        () -> new BadInput("--out must end in .png, .svg, .gif or .mp4, or for a run in .html, which '"
                                + out + "' does not."));
        boolean solid = Names.find("renderer", renderer, List.of(Launch.Rendering.values()), Launch.Rendering::key)
                == Launch.Rendering.SOLID;
        if (!format.moves()) {
            refuse("is for a film, which ends in .gif or .mp4", "--from", "--every");
        }
        if (source != null && lesson == null) {
            refuse("needs --lesson", "--page");
            return ofRun(opened(source), format, solid);
        }
        if (lesson != null && source == null) {
            refuse(
                    "does not go with --lesson, whose page decides what shows",
                    "--preset",
                    "--set",
                    "--seed",
                    "--camera",
                    "--select",
                    "--plot",
                    "--figure",
                    "--background",
                    "--no-legend",
                    "--caption");
            return ofLesson(lesson, format, solid);
        }
        throw new BadInput("Give either MODEL or --lesson ID. 'swarmschool list' names both.");
    }

    private int ofPage(Setup shown) {
        refuse(
                "does not go with a live page",
                "--lesson",
                "--page",
                "--size",
                "--background",
                "--no-legend",
                "--caption",
                "--plot",
                "--figure",
                "--from",
                "--every",
                "--renderer");
        PictureStyle style = look.style(PictureFormat.PNG);
        LivePage web = live.page(shown, sides(shown.at(0), style, setup.workers()), style.theme());
        OutputFile.write(out, web::write);
        web.cautions().forEach(caution -> spec.commandLine().getErr().println("swarmschool: Note: " + caution));
        return 0;
    }

    private int ofLesson(String id, PictureFormat format, boolean solid) {
        Course course = Course.bundled();
        Lesson chosen = course.lesson(id);
        int index = Parameter.named("--page", "Page")
                        .count(1, chosen.pages().size(), 1)
                        .parse(page)
                - 1;
        Page shown = chosen.pages().get(index);
        double played = shown.plays()
                ? PAGE_SECONDS
                        * shown.speed()
                        * Subject.of(shown.setup().run()).clock().stepsPerSecond()
                : 0;
        int step = setup.steps(shown.setup().step() + (int) played);
        PictureStyle style = look.style(format);
        if (format != PictureFormat.PNG) {
            throw new BadInput("A lesson's screen is saved as PNG, so --out must end in .png.");
        }
        return withDisplay(stream -> Png.write(
                Launch.lessonScreen(
                        solid ? Launch.Rendering.SOLID : Launch.Rendering.FLAT,
                        course,
                        chosen,
                        index,
                        step,
                        style.theme(),
                        style.size()),
                Optional.of(shown.setup().at(step)),
                stream));
    }

    private int ofRun(Setup shown, PictureFormat format, boolean solid) {
        PictureStyle style = look.style(format);
        Workers workers = setup.workers();
        Motif motif = motif(shown, style);
        if (solid && (plot == null || figure) && format == PictureFormat.PNG) {
            refuse("needs --renderer flat, which draws the same picture", "--background", "--no-legend");
            return withDisplay(stream -> Png.write(
                    Launch.scene(new Composition(motif, sides(shown, style, workers), 0, style)),
                    Optional.of(shown),
                    stream));
        }
        if (solid) {
            spec.commandLine()
                    .getErr()
                    .println("swarmschool: Note: JavaFX 3D draws only scenes as PNG, so the flat renderer draws this.");
        }
        if (format.moves()) {
            Stretch stretch = new Stretch(FROM.parse(from), shown.step(), EVERY.parse(every));
            boolean animated = sides(shown.at(0), style, workers).stream()
                    .anyMatch(side -> side.drawing().animation().isPresent());
            Film film = new Film(Opening.of(shown), motif, animated, stretch, style, format);
            OutputFile.write(out, stream -> film.write(stream, workers, new Effort()));
        } else {
            OutputFile.write(
                    out,
                    stream -> new Composition(motif, sides(shown, style, workers), 0, style)
                            .write(format, Optional.of(shown), stream));
        }
        return 0;
    }

    private Motif motif(Setup shown, PictureStyle style) {
        if (!figure) {
            return plot == null ? new Motif.Scene(shown.camera()) : new Motif.Plot(plot);
        } else if (plot != null) {
            Plots.checked(
                    plot,
                    Twins.of(Opening.of(shown), Workers.ONE)
                            .seek(Math.min(1, shown.step()))
                            .sides(style.theme()));
        }
        return new Motif.Figure(shown.camera(), Sequence.Slide.of(shown).plots());
    }

    private int withDisplay(OutputFile.Content picture) {
        if (!display.present()) {
            OutputFile.open(out).close(); // refuses a bad path at once
            return Display.rerun(spec.root().commandLine());
        }
        OutputFile.write(out, picture);
        return 0;
    }

    private Setup opened(String name) {
        Setup found = setup.open(name, spec.commandLine().getErr());
        return new Setup(
                        found.run(),
                        found.twin(),
                        found.step(),
                        camera == null
                                ? found.camera()
                                : Camera.of(
                                        Names.find("camera", camera, List.of(Camera.Mode.values()), Camera.Mode::key)),
                        select == null ? found.agent() : AGENT.parse(select))
                .plotting(plot == null ? found.plots() : List.of(plot));
    }

    private List<Frame.Side> sides(Setup shown, PictureStyle style, Workers workers) {
        List<Frame.Side> sides =
                Twins.of(Opening.of(shown), workers).seek(shown.step()).sides(style.theme());
        if (select != null && sides.get(0).drawing().selectedAgent().isEmpty()) {
            throw new BadInput(
                    "--select: there is no agent " + shown.agent() + " at step " + shown.step() + ". Ids start at 0.");
        }
        return sides;
    }

    private void refuse(String reason, String... flags) {
        for (String flag : flags) {
            if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new BadInput(flag + " " + reason + ".");
            }
        }
    }
}
