package org.swarmschool.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.swarmschool.lesson.Claim;
import org.swarmschool.lesson.Finding;

/** "Does the paper hold?" as a page of the manual, with what each claim measured. */
public final class FindingsReport {
    private static final String HEAD = """
            # Does the paper hold?

            Each result that the five documents report, held against Swarm School's own runs. The window has the
            same page, with a button that runs each result. A verdict speaks of our reading of a paper: where a source
            leaves a gap, the model's page says how we filled it.

            `swarmschool check --report docs/papers.md` writes this page from the claims in `lessons/papers/`. They
            run on the seeds from 1 up, and give the same numbers on any machine.
            """;

    private FindingsReport() {}

    /** {@code outcomes} gives those of a finding's claims, in order. */
    public static String markdown(List<Finding> findings, Function<Finding, List<Claim.Outcome>> outcomes) {
        StringBuilder page = new StringBuilder(HEAD);
        findings.stream()
                .collect(Collectors.groupingBy(Finding::paper, LinkedHashMap::new, Collectors.toList()))
                .forEach((paper, own) -> {
                    page.append("\n## ").append(paper).append('\n');
                    for (Finding finding : own) {
                        page.append("\n### %s\n\n**%s.** %s\n\n| Claim | Measured |\n|---|---|\n"
                                .formatted(finding.reported(), finding.verdict().label(), finding.found()));
                        for (int i = 0; i < finding.claims().size(); i++) {
                            page.append("| %s | %s |\n"
                                    .formatted(
                                            finding.claims().get(i).says().replace("|", "\\|"),
                                            outcomes.apply(finding).get(i).measured()));
                        }
                    }
                });
        return page.toString();
    }
}
