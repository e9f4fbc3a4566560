package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gasattest.reports.internal.stored.RecordJson;

/**
 * Changes a sound JSON file. Changed bytes would hardly ever get past the parser, so each line of an input is an edit:
 * two bytes that choose a value in the tree, then one that chooses a harmful value, or else the new text or JSON. An input that starts with a brace is
 * taken whole.
 */
record JsonEdits(byte[] sound) {
    private static final List<String> VALUES =
            List.of("null", "0", "-1", "1e308", "2147483647", "0.5", "[]", "{}", "\"\"", "\"K\"", "\"{0}<\"", "true");

    private record Place(JsonNode old, Consumer<JsonNode> setter) {
        void edit(String text) {
            boolean isLiteral = text.length() > 1 && "0123456789-[{".indexOf(text.charAt(0)) >= 0;
            if (text.length() > 1 && old.isTextual()) {
                setter.accept(TextNode.valueOf(text));
            } else {
                setter.accept(RecordJson.parse(
                        (isLiteral ? text : VALUES.get(text.charAt(0) % VALUES.size())).getBytes(UTF_8)));
            }
        }
    }

    /** The empty input leaves the file as it is. */
    static List<byte[]> seeds() {
        return Target.texts("");
    }

    byte[] apply(byte[] input) {
        if (input.length == 0 || input[0] == '{') {
            return input.length == 0 ? sound : input;
        }
        JsonNode tree = RecordJson.parse(sound);
        List<Place> places = new ArrayList<>();
        collect(tree, places);
        for (String edit : new String(input, ISO_8859_1).split("\n")) {
            if (edit.length() > 2) {
                places.get((edit.charAt(0) << 8 | edit.charAt(1)) % places.size())
                        .edit(edit.substring(2));
            }
        }
        return tree.toString().getBytes(UTF_8);
    }

    private static void collect(JsonNode node, List<Place> places) {
        if (node instanceof ObjectNode object) {
            object.fieldNames()
                    .forEachRemaining(key -> places.add(new Place(object.get(key), value -> object.set(key, value))));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                int index = i;
                places.add(new Place(array.get(i), value -> array.set(index, value)));
            }
        }
        node.forEach(child -> collect(child, places));
    }
}
