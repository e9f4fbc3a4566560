package org.gasattest.reports.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.gasattest.reports.internal.text.DocumentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SandboxTest {
    private static final Cell MODEL = Cell.text("<b>&");

    @Test
    void textIsEscapedAndNumbersArePlain() {
        assertThat(Sandbox.fill("${text} ${1234.5} ${'i'?upper_case}", MODEL)).isEqualTo("&lt;b&gt;&amp; 1234.5 I");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ${txet}                                                | ==> txet
            <#if>                                                  | malformed
            ${text.class}                                          | Expected a hash
            ${.data_model.toString()}                              | null or missing
            ${.data_model?api}                                     | api
            ${"freemarker.template.utility.ObjectConstructor"?new()} | not allowed
            <#include "other.ftl">                                 | cannot include or import
            <#import "other.ftl" as other>                         | cannot include or import
            ${"1"?eval}                                            | ?eval is not allowed
            <@"text"?interpret/>                                   | ?interpret is not allowed
            ${"6*7"?<#-- -->eval}                                  | ?eval is not allowed
            ${.<#-- -->now}                                        | .now is not allowed
            ${"a${'1'?<#-- -->eval}"}                              | ?eval is not allowed
            <#macro m a="1"?eval></#macro>                         | ?eval is not allowed
            <#if false><@m a=["1"]?map(x -> x?eval)/></#if>        | ?eval is not allowed
            <#assign h = {"a": ("x"?interpret)!1}>                 | ?interpret is not allowed
            ${.now}                                                | .now is not allowed
            """)
    void aFaultIsNamedWithItsLine(String line, String cause) {
        assertThatThrownBy(() -> Sandbox.fill("first\n" + line, MODEL))
                .isInstanceOf(DocumentException.class)
                .hasMessageStartingWith("template, line 2")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @Test
    void wordsThatOnlyLookLikeCodeAreText() {
        assertThat(Sandbox.fill("Why?eval <#-- .now -->${'?interpret'}", MODEL)).isEqualTo("Why?eval ?interpret");
    }

    @Test
    void aFileThatExistsIsNotFound(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("own.txt"), "own text");
        String template = "${.get_optional_template(r'" + file.toString().replace('\\', '/') + "').exists?c}";
        assertThat(Sandbox.fill(template, MODEL)).isEqualTo("false");
    }

    @Test
    void outputAndDepthAreBounded() {
        assertThatThrownBy(() -> Sandbox.fill("<#list 1.. as i>" + "x".repeat(10_000) + "</#list>", MODEL))
                .hasMessageContaining("longer than");
        assertThatThrownBy(() -> Sandbox.fill("<#macro m><@m/></#macro><@m/>", MODEL))
                .hasMessageContaining("too deeply");
    }

    @Test
    void anEndlessLoopIsStopped() throws InterruptedException {
        assertThatThrownBy(() ->
                        Sandbox.fill("<#list 1.. as i><#list 1.. as j></#list></#list>", MODEL, Duration.ofMillis(300)))
                .hasMessageContaining("did not finish");
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("template")) {
                thread.join(20_000);
                assertThat(thread.isAlive()).isFalse();
            }
        }
    }
}
