package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.harness.internal.input.table.OdsFiles;
import org.gasattest.harness.internal.subject.external.Requests;

/** A response as ods. A changed byte would break the zip's compression, so an input is the XML of its content. */
record OdsTarget(Path scratch) implements Target {
    @Override
    public List<byte[]> seeds() {
        return Target.texts(OdsFiles.content("<t:table t:name='a'>"
                + OdsFiles.row(OdsFiles.text("id"), OdsFiles.text("z"))
                + OdsFiles.row(
                        OdsFiles.text(Requests.withIds("@1")),
                        "<t:table-cell o:value-type='float' o:value='0.95'/>",
                        "<t:covered-table-cell t:number-columns-repeated='2'/>",
                        "<t:table-cell o:value-type='time' o:time-value='PT9H'/>")
                + "<t:table-row t:number-rows-repeated='1048574'><t:table-cell/></t:table-row></t:table>"));
    }

    @Override
    public void read(byte[] input) throws IOException {
        new ResponseTarget(scratch).read(OdsFiles.zipped(new String(input, ISO_8859_1)));
    }
}
