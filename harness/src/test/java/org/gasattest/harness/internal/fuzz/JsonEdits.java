package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gasattest.reports.internal.stored.RecordJson;

/**
 * Changes a sound JSON file. Changed bytes would hardly ever get past the parser, so each line of an input is an edit:
 * two bytes that choose a value in the tree, then the JSON that replaces it. An input that starts with a brace is
 * taken whole.
 */
record JsonEdits(byte[] sound) {
    private static final List<String> VALUES =
            List.of("null", "0", "-1", "1e308", "2147483647", "0.5", "[]", "{}", "\"\"", "\"K\"", "\"{0}<\"", "true");

    /** The empty input leaves the file as it is. */
    static List<byte[]> seeds() {
        return Target.texts("");
    }

    byte[] apply(byte[] input) {
        if (input.length == 0 || input[0] == '{') {
            return input.length == 0 ? sound : input;
        }
        JsonNode tree = RecordJson.parse(sound);
        List<Consumer<JsonNode>> places = new ArrayList<>();
        collect(tree, places);
        for (String edit : new String(input, ISO_8859_1).split("\n")) {
            if (edit.length() > 2) {
                // A single byte after the place picks a value that is likely to do harm.
                String value = edit.length() == 3 ? VALUES.get(edit.charAt(2) % VALUES.size()) : edit.substring(2);
                places.get((edit.charAt(0) << 8 | edit.charAt(1)) % places.size())
                        .accept(RecordJson.parse(value.getBytes(UTF_8)));
            }
        }
        return tree.toString().getBytes(UTF_8);
    }

    private static void collect(JsonNode node, List<Consumer<JsonNode>> places) {
        if (node instanceof ObjectNode object) {
            object.fieldNames().forEachRemaining(key -> places.add(value -> object.set(key, value)));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                int index = i;
                places.add(value -> array.set(index, value));
            }
        }
        node.forEach(child -> collect(child, places));
    }
}
