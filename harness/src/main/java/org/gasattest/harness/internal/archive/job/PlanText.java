package org.gasattest.harness.internal.archive.job;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gasattest.harness.internal.failure.BadInputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** The YAML of a plan, in which single values are read and set by keys such as {@code customer.name}. All else stays. */
final class PlanText {
    private final Yaml yaml;
    private final MappingNode root;

    /** The text is empty, or one that {@code PlanFile} has accepted. */
    PlanText(String text) {
        LoaderOptions loading = new LoaderOptions().setProcessComments(true);
        DumperOptions dumping = new DumperOptions();
        dumping.setProcessComments(true);
        dumping.setSplitLines(false);
        yaml = new Yaml(new SafeConstructor(loading), new Representer(dumping), dumping, loading);
        try {
            root = yaml.compose(new StringReader(text)) instanceof MappingNode mapping ? mapping : section();
        } catch (YAMLException unusual) {
            throw BadInputException.of("job.plan_for_editor");
        }
    }

    private static MappingNode section() {
        return new MappingNode(Tag.MAP, new ArrayList<>(), DumperOptions.FlowStyle.BLOCK);
    }

    private static ScalarNode scalar(String text) {
        return new ScalarNode(Tag.STR, text, null, null, DumperOptions.ScalarStyle.PLAIN);
    }

    private static int indexOf(String name, MappingNode section) {
        return section.getValue().stream()
                .map(tuple -> tuple.getKeyNode() instanceof ScalarNode key
                        ? key.getValue().strip().toLowerCase(Locale.ROOT).replace('-', '_')
                        : "")
                .toList()
                .indexOf(name.toLowerCase(Locale.ROOT));
    }

    /** Empty unless the key has a single value. */
    String get(String key) {
        return nodeAt(key) instanceof ScalarNode value && !value.getTag().equals(Tag.NULL) ? value.getValue() : "";
    }

    private @Nullable Node nodeAt(String key) {
        Node node = root;
        for (String name : key.split("\\.", -1)) {
            if (!(node instanceof MappingNode section) || indexOf(name, section) < 0) {
                return null;
            }
            node = section.getValue().get(indexOf(name, section)).getValueNode();
        }
        return node;
    }

    /** Rewrites a checksum such as {@code CRC16: 1A2B} as an algorithm and a value, for which a form has fields. */
    PlanText withChecksumAsPair() {
        if (get(PlanForm.ALGORITHM).isEmpty() && nodeAt("software.checksums") instanceof MappingNode checksums) {
            for (NodeTuple tuple : checksums.getValue()) {
                if (tuple.getKeyNode() instanceof ScalarNode name
                        && tuple.getValueNode() instanceof ScalarNode value
                        && !name.getValue().matches("(?i)crc32|md5|sha256|algorithm|value")) {
                    checksums.getValue().remove(tuple);
                    return set(PlanForm.ALGORITHM, name.getValue()).set(PlanForm.CHECKSUM, value.getValue());
                }
            }
        }
        return this;
    }

    /** An empty value removes the key, and a section that is left empty. */
    PlanText set(String key, String value) {
        set(root, key, value);
        return this;
    }

    private static void set(MappingNode section, String key, String value) {
        String[] names = key.split("\\.", 2);
        List<NodeTuple> tuples = section.getValue();
        int index = indexOf(names[0], section);
        Node node = scalar(value);
        boolean isEmpty = value.isEmpty();
        if (names.length > 1) {
            MappingNode inner =
                    index >= 0 && tuples.get(index).getValueNode() instanceof MappingNode found ? found : section();
            set(inner, names[1], value);
            node = inner;
            isEmpty = inner.getValue().isEmpty();
        }
        if (index >= 0 && isEmpty) {
            tuples.remove(index);
        } else if (index >= 0) {
            tuples.set(index, new NodeTuple(tuples.get(index).getKeyNode(), node));
        } else if (!isEmpty) {
            tuples.add(new NodeTuple(scalar(names[0]), node));
        }
    }

    String text() {
        StringWriter text = new StringWriter();
        yaml.serialize(root, text);
        return text.toString();
    }
}
