<@page result.number "jobs">
<p class="back"><a href="${job}" id="job">← ${say("result.job")}</a></p>
<#assign title = result.subject>
<#include "job-actions.ftlh">
<p class="lead">${result.title} ${result.number} · ${result.time}<br>${question}</p>
<@error "form"/>
<#if newer??><p class="caution">${say("result.superseded")} <a href="${job}/results/${newer.id}">${newer.number}</a></p></#if>
<@verdict result/>
<@bullets result.warnings "warnings"/>
<@figures result/>
<@bullets result.statements "notes"/>
<#if result.reasons?has_content><h2>${words.certificate().say("section.reasons")}</h2><@bullets result.reasons/></#if>
<#if result.diagnosis?has_content><h2>${words.certificate().say("reasons.diagnosis")}</h2><div id="diagnosis"><@bullets result.diagnosis/></div><p class="hint">${words.certificate().say("reasons.diagnosis_caveat")}</p></#if>
<form class="actions" method="post" action="${address}/render">
<#list pdfs as language, exists>
<#if exists><a class="button<#if language?is_first> primary</#if>" id="pdf-${language}" href="${address}/pdf/${language}">${say("result.pdf." + language)}</a>
<#else><button name="language" value="${language}" id="add-${language}">${say("result.add." + language)}</button></#if>
</#list>
<a class="button" id="zip" href="${address}/zip">${say("result.zip")}</a>
</form>
<p class="hint">${say("result.zip.hint")} <code>${folder}</code></p>
<@certificate address + "/certificate"/>
</@page>
