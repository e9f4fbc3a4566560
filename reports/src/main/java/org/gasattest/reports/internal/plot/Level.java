package org.gasattest.reports.internal.plot;

/** A limit or a stated error in percent, drawn as a line and named in the legend. */
public record Level(double percent, String label, Pen pen) {}
