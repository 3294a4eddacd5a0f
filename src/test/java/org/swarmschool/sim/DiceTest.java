package org.swarmschool.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiceTest {
    @Test
    void anAgentsNumbersDoNotDependOnWhoDrewBefore() {
        Dice used = new Dice(7, 3);
        used.of(1).next();
        assertThat(used.of(2).next()).isEqualTo(new Dice(7, 3).of(2).next());
    }

    @Test
    void neighbouringKeysGiveUnrelatedNumbers() {
        assertThat(IntStream.range(0, 8000)
                        .mapToDouble(
                                i -> new Dice(i % 20, i / 20 % 20).of(i / 400).next())
                        .distinct()
                        .count())
                .isEqualTo(8000);
    }

    @Test
    void directionsCoverTheSphereEvenly() {
        Vector each = new Vector();
        Vector sum = new Vector();
        double squares = 0;
        int count = 20_000;
        for (int i = 0; i < count; i++) {
            new Dice(1, i).of(0).direction(each);
            assertThat(each.length()).isCloseTo(1, within(1e-12));
            sum.add(each);
            squares += each.z() * each.z();
        }
        assertThat(sum.length() / count).isLessThan(0.02);
        assertThat(squares / count).isCloseTo(1.0 / 3, within(0.01));
    }
}
