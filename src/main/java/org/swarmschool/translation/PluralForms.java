package org.swarmschool.translation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The line "Plural-Forms" of a PO file's header, which says which form of a word goes with a count. */
final class PluralForms {
    private static final String FEW = "n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2";

    /** By the codes of the languages that follow each rule. */
    private static final Map<String, String> RULES = Map.of(
            "af bg ca da de el en eo es et eu fi gl he hu it nb nl nn no pt sq sv sw ta te tr ur", "2; plural=(n != 1)",
            "bn fa fr hi pt_BR", "2; plural=(n > 1)",
            "id ja km ko lo ms my th vi zh", "1; plural=0",
            "be bs hr ru sr uk", "3; plural=(n%10==1 && n%100!=11 ? 0 : " + FEW + ")",
            "pl", "3; plural=(n==1 ? 0 : " + FEW + ")",
            "cs sk", "3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2)",
            "lt", "3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2)",
            "ro", "3; plural=(n==1 ? 0 : n==0 || n%100>0 && n%100<20 ? 1 : 2)",
            "sl", "4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3)",
            "ar", "6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5)");

    private static final Pattern COUNT = Pattern.compile("nplurals *= *(\\d)");

    private PluralForms() {}

    /** The line for a language, or nothing if its rule is not known here. */
    static String line(String code) {
        return Stream.of(code.replace('-', '_'), code.split("[_@-]", 2)[0])
                .flatMap(name -> RULES.entrySet().stream()
                        .filter(rule -> List.of(rule.getKey().split(" ")).contains(name)))
                .findFirst()
                .map(rule -> "Plural-Forms: nplurals=" + rule.getValue() + ";\n")
                .orElse("");
    }

    /** How many forms a header asks for. */
    static Optional<Integer> count(String header) {
        return COUNT.matcher(header).results().findFirst().map(found -> Integer.valueOf(found.group(1)));
    }
}
