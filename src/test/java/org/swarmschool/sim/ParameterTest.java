package org.swarmschool.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private static final Quantity WEIGHT = Parameter.named("weight", "Weight").quantity(0, 15, 7);
    private static final Count COUNT = Parameter.named("count", "Count").count(1, 9000, 7);
    private static final Table ROWS = Parameter.named("rows", "Rows").table(2, WEIGHT, COUNT);

    @ParameterizedTest
    @ValueSource(strings = {"0,5", "0.5", " .5 ", "5e-1", "+0.50"})
    void aNumberTakesACommaOrAPoint(String text) {
        assertThat(WEIGHT.parse(text)).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "NaN", "1e999", "", "Infinity", "16", "-1", "1,0.5", "0x1p1", "2d"})
    void anythingElseIsRefusedWithTheRange(String text) {
        assertThatThrownBy(() -> WEIGHT.parse(text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("weight must be a number from 0 to 15");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5,000", "5.000", "2.5"})
    void aCountThatCouldMeanTwoThingsIsRefused(String text) {
        assertThatThrownBy(() -> COUNT.parse(text)).hasMessageContaining("a whole number from 1 to 9000");
    }

    @Test
    void aTableReadsBackWhatItWrites() {
        List<Settings> rows = ROWS.parse("0.1,3;15,4");
        assertThat(rows.get(1).get(COUNT)).isEqualTo(4);
        assertThat(ROWS.format(rows)).isEqualTo("0.1,3;15,4");
        assertThatThrownBy(() -> ROWS.parse("1,1;1,1;1,1")).hasMessageContaining("up to 2 rows of weight,count");
    }

    @Test
    void aWrongNameGetsTheNearest() {
        assertThat(Names.unknown("key", "Cohesoin", List.of("centre", "cohesion", "count")))
                .isEqualTo("Unknown key 'Cohesoin'. Did you mean 'cohesion'?");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.12345,0.123", "12.345,12.3", "12345.6,12346", "0.00001,1e-5", "-2500000,-2.5e6"})
    void readoutsHaveThreeDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }
}
