package org.swarmschool.models;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;

/** Draws settings from a model's declared ranges, with the ends of each range far likelier than by chance. */
public final class AnySettings {
    /** Counts stay below this, to keep tests quick. */
    private static final int MOST = 60;

    private AnySettings() {}

    /** Leaves about a third of the parameters alone. */
    public static Settings of(List<Parameter<?>> parameters, Dice dice) {
        Settings settings = Settings.NONE;
        for (Parameter<?> parameter : parameters) {
            if (dice.next() < 0.67) {
                settings = settings.withText(parameter, text(parameter, dice));
            }
        }
        return settings;
    }

    public static String text(Parameter<?> parameter, Dice dice) {
        double share = Math.max(0, Math.min(1, dice.between(-0.4, 1.4)));
        if (parameter instanceof Quantity quantity) {
            return Numbers.exact(quantity.clamp(quantity.min() + share * (quantity.max() - quantity.min())));
        } else if (parameter instanceof Count count) {
            int most = count.max() <= 20
                    ? Math.min(count.max(), Math.max(count.min(), 9))
                    : Math.min(count.max(), count.min() + MOST);
            return Long.toString(count.min() + Math.round(share * (most - count.min())));
        } else if (parameter instanceof Choice<?> choice) {
            return choice.options().get(dice.below(choice.options().size())).key();
        } else if (parameter instanceof Table table) {
            Supplier<String> row = () ->
                    table.columns().stream().map(column -> text(column, dice)).collect(Collectors.joining(","));
            int rows = dice.below(Math.min(4, table.maxRows()) + 1);
            return String.join(
                    ";",
                    dice.next() < 0.3
                            ? Collections.nCopies(rows, row.get())
                            : Stream.generate(row).limit(rows).toList());
        }
        return Boolean.toString(share > 0.5);
    }
}
