package org.gasattest.reference.internal.vnic;

import java.util.List;

/**
 * One component's constants for formula (13).
 *
 * @param temperature T_n in K
 * @param alpha from j = 0
 * @param beta from j = 1
 */
public record HeatCapacitySeries(double temperature, List<Double> alpha, List<Double> beta) {
    /** Table 2, in the order of {@link MainComponent#ALL}. Where it differs from the listing, this follows the listing. */
    public static final List<HeatCapacitySeries> TABLE_2 = List.of(
            // methane
            new HeatCapacitySeries(
                    100,
                    List.of(
                            146.696186,
                            -65.6744186,
                            20.2698132,
                            -4.20931845,
                            0.606743008,
                            -6.12623969e-2,
                            4.30969226e-3,
                            -2.06597572e-4,
                            6.4261581e-6,
                            -1.1680563e-7,
                            9.4095893e-10),
                    List.of(-209.233731, 206.925203, -135.704831, 56.4368924, -13.4496111, 1.39664152)),
            // ethane
            new HeatCapacitySeries(
                    100,
                    List.of(68.120976, -30.634058, 9.5275029, -1.6947102, 0.17630585, -9.9545402e-3, 2.353643e-4),
                    List.of(-87.407084, 78.481374, -44.865859, 14.654346, -2.0518393)),
            // propane
            new HeatCapacitySeries(
                    100,
                    List.of(
                            -92.09726737,
                            30.70930782,
                            -4.924017995,
                            0.5045358836,
                            -3.140446759e-2,
                            1.076680079e-3,
                            -1.556890669e-5),
                    List.of(174.867128, -175.6054503, 88.74920732, -17.20610207)),
            // n-butane
            new HeatCapacitySeries(
                    100,
                    List.of(
                            -209.6096482,
                            68.77783535,
                            -12.28650555,
                            1.413691547,
                            -0.1002920638,
                            3.985571861e-3,
                            -6.78646087e-5),
                    List.of(405.527285, -445.7015773, 274.366735, -86.43867287, 10.70428636)),
            // isobutane
            new HeatCapacitySeries(
                    300,
                    List.of(-38.71419306, 47.11104578, -17.58225423, 4.183494309, -0.5520042474, 3.034658409e-2),
                    List.of(21.7160145, -4.4926032)),
            // nitrogen
            new HeatCapacitySeries(
                    100,
                    List.of(11.3129, -2.1596, 0.352761, -3.21705e-2, 1.6769e-3, -4.67965e-5, 5.42603e-7),
                    List.of(-17.4654, 24.6205, -21.7731, 11.6418, -3.42122, 0.422296)),
            // carbon dioxide
            new HeatCapacitySeries(
                    300,
                    List.of(
                            -0.9508041394,
                            7.008743711,
                            -3.50580167,
                            1.096778,
                            -0.2016835088,
                            1.971024237e-2,
                            -7.860765734e-4),
                    List.of(1.087462263, -7.976765747e-2, -2.837014896e-3, 1.479612229e-4)),
            // hydrogen sulfide
            new HeatCapacitySeries(
                    100,
                    List.of(3.91355, -6.84851e-2, 5.64424e-2, -4.83745e-3, 1.71782e-4, -2.27537e-6),
                    List.of(0.0, 0.0, 1.18658, -1.90747, 0.82852)));
}
