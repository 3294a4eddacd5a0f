package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Claim;
import org.swarmschool.lesson.Finding;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.MarkdownView;
import org.swarmschool.ui.parts.Widgets;

/** Does the paper hold? Each reported result, what we measure, the verdict, and buttons that run it. */
public final class PapersPage extends VBox implements AutoCloseable {
    private final Host host;
    private final List<Thread> running = new ArrayList<>();

    public PapersPage(Host host) {
        this.host = host;
        getStyleClass().addAll("home", "papers");
        List<Finding> findings = host.course().findings();
        Object[] counts = Stream.of(Finding.Verdict.values())
                .map(verdict -> findings.stream()
                        .filter(finding -> finding.verdict() == verdict)
                        .count())
                .toArray();
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.text(say("papers.title"), "headline"),
                        Widgets.text(say("papers.lead", counts), "lead")),
                "page");
        findings.stream()
                .collect(Collectors.groupingBy(Finding::paper, LinkedHashMap::new, Collectors.toList()))
                .forEach((paper, own) -> {
                    page.getChildren().add(Widgets.text(paper, "chapter"));
                    own.forEach(finding -> page.getChildren().add(card(finding)));
                });
        getChildren().add(Widgets.scrolling(Widgets.centred(page)));
    }

    @Override
    public void close() {
        running.forEach(Thread::interrupt);
    }

    private Node card(Finding finding) {
        Label verdict = Widgets.word(
                say("papers.verdict." + finding.verdict().key()),
                "pill",
                finding.verdict().key());
        VBox results = Widgets.styled(new VBox(), "tight");
        Button measure = Widgets.button(say("papers.measure"), Material2MZ.SCIENCE, () -> {}, Styles.SMALL, "measure");
        measure.setOnAction(event -> {
            if (results.getChildren().isEmpty()) {
                Widgets.show(results, true);
                measure(finding.claims().iterator(), results);
            }
        });
        Widgets.show(results, false);
        Button watch = Widgets.button(
                say("papers.watch"),
                Material2MZ.PLAY_ARROW,
                () -> host.showSandbox(Opening.of(finding.setup()).playing(true, 1)),
                Styles.SMALL,
                "watch");
        Node reported = Widgets.growing(Widgets.styled(new MarkdownView(host, finding.reported(), Map.of()), "strong"));
        return Widgets.styled(
                new VBox(
                        Widgets.row(reported, verdict),
                        new MarkdownView(host, finding.found(), Map.of()),
                        Widgets.row(watch, measure),
                        results),
                "inset");
    }

    /** Runs the claims one after another, showing each result as it comes. */
    private void measure(Iterator<Claim> claims, VBox results) {
        if (claims.hasNext()) {
            Claim claim = claims.next();
            Label waiting = Widgets.text(say("papers.running", tr(claim.says())), "muted");
            results.getChildren().add(waiting);
            running.add(Background.run(
                    "claim",
                    () -> claim.test(Workers.ALL),
                    outcome -> {
                        results.getChildren()
                                .set(
                                        results.getChildren().indexOf(waiting),
                                        Widgets.styled(
                                                TaskCard.verdict(
                                                        outcome.holds(), tr(claim.says()) + ": " + outcome.measured()),
                                                "plain"));
                        measure(claims, results);
                    },
                    host));
        }
    }
}
