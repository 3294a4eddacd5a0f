package org.swarmschool.ui.bench;

import static org.swarmschool.ui.parts.Phrases.say;

import java.util.List;
import org.swarmschool.lab.Frame;
import org.swarmschool.ui.controls.ParameterControl;
import org.swarmschool.ui.parts.Phrases;

/** Says how one twin differs from the other. */
final class Differences {
    private static final int MOST_NAMED = 2;

    private Differences() {}

    /** Words to follow the twin's letter; none if the two are alike. */
    static String of(Frame frame, int index) {
        Frame.Side own = frame.sides().get(index);
        Frame.Side other = frame.sides().get(1 - index);
        if (!own.model().equals(other.model())) {
            return " · " + Phrases.translated(own.model().title());
        }
        if (!own.run().preset().equals(other.run().preset())) {
            return " · "
                    + Phrases.translated(own.model().preset(own.run().preset()).label());
        }
        List<String> named = own.settings().differingFrom(other.settings()).parameters().stream()
                .map(parameter -> " · " + Phrases.translated(parameter.label()) + ": "
                        + ParameterControl.inWords(parameter, own.settings()))
                .toList();
        return named.size() > MOST_NAMED ? " · " + say("twin.differences", named.size()) : String.join("", named);
    }
}
