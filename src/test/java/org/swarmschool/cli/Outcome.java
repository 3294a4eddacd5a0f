package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What a command line printed, and its exit status, on a machine with no display. */
record Outcome(int status, String out, String err) {
    /** Splits the line at spaces; further arguments, such as paths, stay whole. */
    static Outcome of(String line, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of(line.split(" ")).filter(word -> !word.isEmpty()),
                        Stream.of(more).map(Object::toString))
                .toArray(String[]::new);
        int status = Main.run(new Display(false), new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** The output of a command that succeeded without a remark. */
    String succeeded() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return out;
    }

    /** The one message of a command that refused its input. */
    String refusal() {
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).doesNotContain("Exception");
        return err;
    }
}
