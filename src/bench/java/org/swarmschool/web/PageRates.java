package org.swarmschool.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.LivePage;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.tools.Chromium;

/**
 * Pictures a second that each demonstration paints in headless Chromium, at a laptop's size. Arguments keep only those
 * presets.
 */
final class PageRates {
    private static final String COUNT = """
        const done = arguments[0], pen = CanvasRenderingContext2D.prototype, put = pen.putImageData;
        let pictures = 0;
        pen.putImageData = function (...all) { pictures++; put.apply(this, all); };
        setTimeout(() => done(pictures / 4 / document.querySelectorAll('.scene').length), 4000);
        """;

    private PageRates() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("pages");
        Path page = folder.resolve("page.html");
        try (Chromium browser = new Chromium(folder)) {
            browser.resize(1366, 768, false);
            for (Sequence.Slide slide : Sequence.demonstrations().slides()) {
                if (arguments.length > 0
                        && !List.of(arguments).contains(slide.setup().run().preset())) {
                    continue;
                }
                OutputFile.write(page, new LivePage(slide, "", Theme.LIGHT, true)::write);
                long start = System.nanoTime();
                browser.open(page);
                double opening = (System.nanoTime() - start) / 1e9;
                Thread.sleep(2000);
                System.out.printf(
                        "%-10s %-12s %4.0f fps, opens in %.1f s, %d kB%n",
                        slide.setup().run().model(),
                        slide.setup().run().preset(),
                        ((Number) browser.driver.executeAsyncScript(COUNT)).doubleValue(),
                        opening,
                        Files.size(page) / 1000);
            }
        }
    }
}
