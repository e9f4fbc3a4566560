package org.gasattest.harness.internal.subject.exchange;

import java.util.List;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.jspecify.annotations.Nullable;

/**
 * What a subject is asked. Rows are numbered from 0, through the blocks in order.
 *
 * @param properties those that can be judged; a subject may give fewer
 * @param interfaceFile the names and units in which external software is asked
 * @param inputsOf the method that the software implements, whose further inputs it is given; null for none
 * @param takes what the software must be told of a gas; null if that is not known
 */
public record Request(
        List<GasStates> blocks,
        List<Property> properties,
        InterfaceFile interfaceFile,
        @Nullable Method inputsOf,
        Method.@Nullable Input takes,
        AsRead asRead) {
    public Request(
            List<GasStates> blocks, List<Property> properties, InterfaceFile interfaceFile, @Nullable Method inputsOf) {
        this(blocks, properties, interfaceFile, inputsOf, inputsOf == null ? null : inputsOf.input(), AsRead.NONE);
    }

    public Request(List<GasStates> blocks, List<Property> properties) {
        this(blocks, properties, InterfaceFile.NONE, null);
    }

    /** Another request to the same software. */
    public Request with(List<GasStates> otherBlocks, List<Property> otherProperties) {
        return new Request(otherBlocks, otherProperties, interfaceFile, inputsOf, takes, AsRead.NONE);
    }

    /** The same with what a plan declares: the software's input, unless that is null, and the readings. */
    public Request declaring(Method.@Nullable Input input, AsRead readings) {
        return new Request(blocks, properties, interfaceFile, inputsOf, input == null ? takes : input, readings);
    }

    /** If not, the properties belong to the gas alone, and software is told no pressure or temperature. */
    public boolean hasStates() {
        return properties.isEmpty() || properties.stream().anyMatch(Property::dependsOnState);
    }

    public int size() {
        return blocks.stream().mapToInt(GasStates::size).sum();
    }

    /** The position of the block that holds a row. */
    public int blockOf(int row) {
        int block = 0;
        for (int end = blocks.get(0).size();
                end <= row;
                end += blocks.get(block).size()) {
            block++;
        }
        return block;
    }

    /** The number of each block's first row. */
    public int[] firstRows() {
        int[] firstRows = new int[blocks.size()];
        for (int i = 1; i < firstRows.length; i++) {
            firstRows[i] = firstRows[i - 1] + blocks.get(i - 1).size();
        }
        return firstRows;
    }
}
