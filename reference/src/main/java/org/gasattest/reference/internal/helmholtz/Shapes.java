package org.gasattest.reference.internal.helmholtz;

import java.util.List;

/** The distinct shapes of one equation. A mixture has one coefficient for each, so terms that share a shape merge. */
public final class Shapes {
    private final List<Shape> shapes;
    private final List<Decay> decays;
    private final int[] decayIndices;
    private final Powers powers;

    /** Every t must be a multiple of 1 over the denominator. */
    public Shapes(List<Shape> withRepeats, int denominator) {
        shapes = withRepeats.stream().distinct().toList();
        decays = shapes.stream().map(Shape::decay).distinct().toList();
        decayIndices =
                shapes.stream().mapToInt(shape -> decays.indexOf(shape.decay())).toArray();
        powers = new Powers(shapes.stream().mapToDouble(Shape::t).toArray(), denominator);
    }

    int size() {
        return shapes.size();
    }

    public int indexOf(Shape shape) {
        return shapes.indexOf(shape);
    }

    public Shape get(int index) {
        return shapes.get(index);
    }

    List<Decay> decays() {
        return decays;
    }

    int decayIndex(int index) {
        return decayIndices[index];
    }

    /** The powers of tau, in the order of the shapes. */
    Powers powers() {
        return powers;
    }
}
