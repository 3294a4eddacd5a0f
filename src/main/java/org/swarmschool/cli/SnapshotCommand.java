package org.swarmschool.cli;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.SceneImage;
import org.swarmschool.export.SceneSketch;
import org.swarmschool.export.Svg;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lab.Subject;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Simulation;
import org.swarmschool.ui.Launch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "snapshot", description = "Saves a picture of a model's scene. Needs no display.")
final class SnapshotCommand implements Callable<Integer> {
    private final Display display;

    private static final Count AGENT = Parameter.named("--select", "Agent").count(0, Integer.MAX_VALUE, 0);

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "MODEL", description = "One that 'list' names.") private @Nullable String id;
@Option(names = "--lesson", paramLabel = "ID") private @Nullable String lesson;
@Option(names = "--page", paramLabel = "N") private String page = "1";
@Option(names = "--renderer", paramLabel = "R") private String renderer = "auto";

    @Mixin
    private ModelSetup setup = new ModelSetup();

    @Option(names = "--out", required = true, paramLabel = "F", description = "The picture, ending in .png or .svg.")
    private Path out;

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels. Default: 1280x720.")
    private String size = "1280x720";

    @Option(names = "--camera", paramLabel = "C", description = "auto (the default), overview, top, side or follow.")
    private String camera = "auto";

    @Option(names = "--theme", paramLabel = "T", description = "light (the default) or dark.")
    private String theme = "light";

    @Option(names = "--select", paramLabel = "ID", description = "Shows what one agent perceives, and why it moves.")
    private @Nullable String select;

    @Option(
            names = "--plot",
            paramLabel = "KEY",
            description = "Saves a chart or figure that stands beside the scene.")
    private @Nullable String panel;

    SnapshotCommand(Display display) { this.display = display; }

@Override public Integer call() {
Launch.Rendering rendering = Names.find("renderer", renderer, List.of(Launch.Rendering.values()), Launch.Rendering::key);
if (lesson != null) {
 Course course = Course.bundled(); Lesson l = course.lesson(lesson);
 int index = Parameter.named("--page", "Page").count(1, l.pages().size(), 1).parse(page) - 1;
 if (!display.present()) { return Display.rerun(spec.root().commandLine()); }
 Page p = l.pages().get(index); PictureSize s = PictureSize.parse(size);
 int step = setup.steps(p.setup().step() + (p.plays() ? (int) (6 * p.speed() * Subject.of(p.setup().run()).clock().stepsPerSecond()) : 0));
 BufferedImage image = Launch.lessonScreen(rendering, course, l, index, step, theme.equals("dark") ? Theme.DARK : Theme.LIGHT, s.width(), s.height());
 OutputFile.write(out, stream -> ImageIO.write(image, "png", stream));
 return 0;
}
Model<?> model = Catalogue.model(String.valueOf(id));
        boolean svg = isSvg();
        PictureSize pixels = PictureSize.parse(size);
        Camera view = Camera.of(Names.find("camera", camera, List.of(Camera.Mode.values()), Camera.Mode::key));
        Theme colours = Names.find(
                "theme", theme, List.of(Theme.values()), each -> each.name().toLowerCase(Locale.ROOT));
        int agent = select == null ? Glyphs.SCENERY : AGENT.parse(select);
        ModelSetup.Plan plan = setup.plan(model, spec.commandLine().getErr());
        try (OutputFile file = OutputFile.open(out)) {
            Drawing drawing = draw(model, plan, colours, agent);
            Lens lens = view.lens(drawing, pixels.width(), pixels.height(), pixels.scale());
            if (svg) {
                Sketch sketch = panel == null ? SceneSketch.of(drawing, lens, true) : panel(drawing, panel, pixels);
                file.append(stream -> Svg.write(sketch, colours.background(), stream));
            } else {
                BufferedImage image = panel == null
                        ? SceneImage.of(drawing, lens, colours.background(), true)
                        : SceneImage.of(panel(drawing, panel, pixels), colours.background());
                ImageIO.setUseCache(false);
                file.append(stream -> ImageIO.write(image, "png", stream));
            }
            file.commit(); }
return 0;
    }

    private boolean isSvg() {
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            throw new BadInput("--out must end in .png or .svg, which '" + out + "' does not.");
        }
        return name.endsWith(".svg");
    }

    private static <S extends Simulation<S>> Drawing draw(
            Model<S> model, ModelSetup.Plan plan, Theme theme, int agent) {
        Drawing drawing =
                model.picture(Playhead.start(model, plan.run(), plan.workers()).advanceTo(plan.steps()), theme, agent);
        if (agent != Glyphs.SCENERY && drawing.selectedAgent().isEmpty()) {
            throw new BadInput(
                    "--select: there is no agent " + agent + " at step " + plan.steps() + ". Ids start at 0.");
        }
        return drawing;
    }

    private static Sketch panel(Drawing drawing, String key, PictureSize size) {
        if (drawing.panels().isEmpty()) {
            throw new BadInput("--plot: under these settings the model has no chart or figure beside its scene.");
        }
        double scale = 2 * size.scale();
        Sketch sketch = Names.find("panel", key, drawing.panels(), Panel::key)
                .sketch(size.width() / scale, size.height() / scale, drawing.theme());
        return new Pen().place(sketch, 0, 0, scale).sketch(size.width(), size.height());
    }
}
