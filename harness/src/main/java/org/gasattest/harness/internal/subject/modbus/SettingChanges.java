package org.gasattest.harness.internal.subject.modbus;

import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestLayout;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;

/** How often a request changes a device's settings. A device may log each change, and lose its own oldest events for it. */
public final class SettingChanges {
    /** Beside the rows: the first state, a distant one, the first again, and the device's own. */
    private static final int WHOLE_STATES = 4;

    private SettingChanges() {}

    /** For the rows from this one on. A result that may be stale costs some more. */
    public static long of(Request request, int firstRow) {
        RequestLayout layout = RequestLayout.of(request);
        long changes = (long) WHOLE_STATES * request.interfaceFile().inputs().size();
        double[] held = layout.values(0);
        for (int row = firstRow; row < request.size(); row++) {
            double[] next = layout.values(row);
            for (int i = 0; i < next.length; i++) {
                changes += next[i] == held[i] ? 0 : 1;
            }
            held = next;
        }
        return changes + commands(request.interfaceFile().modbus(), request.size() - firstRow - 1 + WHOLE_STATES);
    }

    /** For one state, and the way back. */
    public static long ofOneState(InterfaceFile vendor) {
        return 2L * vendor.inputs().size() + commands(vendor.modbus(), 2);
    }

    private static long commands(ModbusSettings settings, long states) {
        return settings.enter().size()
                + settings.leave().size()
                + settings.modeSettings().size()
                + states * settings.start().size();
    }
}
