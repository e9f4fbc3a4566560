package org.gasattest.harness.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookOfThePageTest {
    @Test
    void hasTheLanguageOfThePageAndTheUnitsOfTheForm(@TempDir Path folder) throws Exception {
        try (Served served = new Served(folder, null)) {
            Map<String, String> form = new HashMap<>(Served.SMALL_JOB);
            form.putAll(Map.of("device.p", "kgf/cm2", "device.p.kind", "gauge", "device.T", "C", "as_read.p", "yes"));
            form.putAll(Map.of("device.atmosphere", "100", "device.atmosphere.unit", "kPa"));
            assertThat(served.post("/new?lang=ru", form).statusCode()).isEqualTo(303);

            Path workbook = served.shelf.jobs().get(0).request().workbook();
            try (Table table = Table.open(workbook, headings -> headings.contains("id"), Message.NONE)) {
                assertThat(table.headings())
                        .containsExactly(
                                "id",
                                "Давление изб., кгс/см²",
                                "Температура, °C",
                                "Плотность при ст. усл., кг/м³",
                                "Азот, мол. доля",
                                "Диоксид углерода, мол. доля",
                                "Давление изб. по прибору, кгс/см²",
                                "Плотность ρ, кг/м³",
                                "Примечание");
            }
        }
    }
}
