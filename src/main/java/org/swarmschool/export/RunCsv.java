package org.swarmschool.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.swarmschool.files.OutputFile;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;

/** Writes a run as CSV, a step at a time: UTF-8, a header, decimal points, and numbers that read back exactly. */
public final class RunCsv {
    static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final OutputFile file;
    private final StringBuilder pending = new StringBuilder();
    private final Rows rows;

    /** Gives the columns after step and time, for each of a step's rows. */
    private interface Rows {
        void of(Playhead<?> at, Consumer<Stream<String>> row);
    }

    private RunCsv(OutputFile file, Stream<String> columns, Rows rows) {
        this.file = file;
        this.rows = rows;
        print("step", "time", columns);
    }

    /** A row for each step, with a column for each metric. */
    public static RunCsv metrics(OutputFile file, List<Metric> metrics) {
        return new RunCsv(file, metrics.stream().map(Metric::key), (at, row) -> {
            Readings readings = at.measure(metrics);
            row.accept(metrics.stream().map(metric -> metric.exact(readings.get(metric))));
        });
    }

    /** A row for each agent at each step. */
    public static RunCsv tracks(OutputFile file) {
        return new RunCsv(
                file,
                Stream.of("id", "group", "x", "y", "z", "vx", "vy", "vz"),
                (at, row) -> at.agents((id, group, x, y, z, vx, vy, vz) -> row.accept(
                        DoubleStream.of(id, group, x, y, z, vx, vy, vz).mapToObj(Numbers::exact))));
    }

    /** Appends the step at which the playhead stands. */
    public void add(Playhead<?> at) {
        String step = Integer.toString(at.step());
        String time = Numbers.exact(at.clock().timeAt(at.step()));
        rows.of(at, row -> print(step, time, row));
        file.append(out -> out.write(pending.toString().getBytes(StandardCharsets.UTF_8)));
        pending.setLength(0);
    }

    private void print(String step, String time, Stream<String> rest) {
        try {
            FORMAT.printRecord(
                    pending, Stream.concat(Stream.of(step, time), rest).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e); // a StringBuilder throws none
        }
    }
}
