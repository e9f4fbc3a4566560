<@page title=say("nav.verify") section="verify" busy=stage??>
<h1>${say("verify.title")}</h1>
<#if stage??>
<@progress address stage/>
<#elseif checked??>
<p class="lead">${fileName}</p>
<#list checked as each>
<section class="checked">
<#if each.result??>
<div class="verdict pass"><div><small>${each.folder}</small><strong class="outcome">${say("verify.sound")}</strong></div><p>${say("verify.sound.hint")}</p></div>
<@bullets each.remarks + each.result.warnings "warnings"/>
<table class="facts">
<tr><th scope="row">${each.result.title}</th><td>${each.result.number}</td></tr>
<tr><th scope="row">${say("jobs.software")}</th><td>${each.result.subject}</td></tr>
<tr><th scope="row">${words.certificate().say("word.verdict")}</th><td><span class="state ${each.result.verdict}">${each.result.conclusion}</span></td></tr>
<tr><th scope="row">${say("verify.checksum")}</th><td><code class="checksum">${each.result.sha256}</code><small>${say("verify.checksum.hint")}</small></td></tr>
</table>
<details><summary>${say("verify.show")}</summary><@certificate address + "/" + each?index/></details>
<#else>
<div class="verdict fail"><div><small>${each.folder}</small><strong class="outcome">${say("verify.failed")}</strong></div><p>${each.remarks[0]}</p></div>
<p class="hint">${say("verify.failed.hint")}</p>
</#if>
</section>
</#list>
<#if unchecked?has_content><div class="caution" id="unchecked"><b>${say("verify.unchecked")}</b><@bullets unchecked/></div></#if>
<p class="hint">${say("verify.limits")}</p>
<p><a class="button" href="/verify">${say("verify.another")}</a></p>
<#else>
<p class="lead">${say("verify.intro")}</p>
<form method="post" action="/verify" enctype="multipart/form-data">
<@row "zip" "field.zip"><@file "zip" ".zip"/></@row>
<p class="actions"><button class="primary" id="verify">${say("verify.start")}</button></p>
</form>
</#if>
</@page>
