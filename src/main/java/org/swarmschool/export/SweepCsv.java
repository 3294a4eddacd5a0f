package org.swarmschool.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.swarmschool.lab.Sweep;
import org.swarmschool.lab.SweepResults;
import org.swarmschool.sim.Metric;

/** Writes a sweep as CSV: a row for each value and seed, with the last metrics. */
public final class SweepCsv {
    private SweepCsv() {}

    public static void write(SweepResults results, OutputStream out) throws IOException {
        Sweep sweep = results.sweep();
        List<Metric> metrics = sweep.base().model().metrics();
        List<String> keys = metrics.stream().map(Metric::key).toList();
        String varied = sweep.parameter().key();
        CSVPrinter csv = RunCsv.FORMAT.print(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        csv.printRecord(Stream.concat(Stream.of(keys.contains(varied) ? "set." + varied : varied, "seed"), keys.stream()));
        for (Sweep.Row row : results.rows()) {
            csv.printRecord(Stream.concat(
                    Stream.of(sweep.values().get(row.value()), Long.toString(row.seed())),
                    metrics.stream().map(metric -> metric.exact(row.readings().get(metric)))));
        }
        csv.flush();
    }
}
