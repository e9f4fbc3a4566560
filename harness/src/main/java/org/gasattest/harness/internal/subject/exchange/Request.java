package org.gasattest.harness.internal.subject.exchange;

import java.util.List;
import org.gasattest.reference.Property;

/**
 * What a subject is asked. Rows are numbered from 0, through the blocks in order.
 *
 * @param properties those that can be judged; a subject may give fewer
 */
public record Request(List<GasStates> blocks, List<Property> properties) {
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
