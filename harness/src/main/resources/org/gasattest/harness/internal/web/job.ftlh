<@page title=title section="jobs" busy=stage??>
<p class="back"<#if created> data-forget="/new"</#if>><a href="/">← ${say("nav.jobs")}</a></p>
<#include "job-actions.ftlh">
<@error "form"/>
<@bullets problems "warnings"/>
<#if stage??><@progress address stage/></#if>

<#if results?has_content>
<table class="data" id="results">
<thead><tr><th scope="col">${say("result.certificate")}</th><th scope="col">${words.certificate().say("word.verdict")}</th><th scope="col">${say("job.issued")}</th></tr></thead>
<tbody><#list results as result>
<tr><td><a href="${address}/results/${result.id}">${result.number}</a><#if !result?is_first><small>${say("job.earlier")}</small></#if></td>
<td><span class="state ${result.verdict}">${result.conclusion}</span></td><td class="date">${result.time}</td></tr>
</#list></tbody>
</table>
</#if>

<#if plan??>
<h2><span>1</span> ${say("step.plan")}</h2>
<@facts plan/>
<@bullets forecast + planWarnings "warnings"/>
<#if departures?has_content><div class="caution" id="departures">${say("job.departures")}<@bullets departures/></div></#if>
<#if planNotes?has_content><details><summary>${say("job.notes", planNotes?size)}</summary><@bullets planNotes "notes"/></details></#if>
<p><a href="${address}/details" id="details">${say("job.details")}</a></p>

<h2 id="answers"><span>2</span> ${say("step.answers")}</h2>
<#assign canRun = software?? && software.obstacle == "">
<div class="ways">
<#if software??>
<div class="panel" id="software">
<h3>${say("job.software." + software.kind)}</h3>
<p><code>${software.target}</code></p>
<#if !canRun><p class="fault">${software.obstacle}</p>
<#else><p>${say("job.software." + software.kind + ".hint")}</p>
<#if !stage??><p><a class="button" id="run" href="${address}?source=software#issue">${say("job.software.choose")}</a></p></#if>
</#if>
</div>
</#if>
<form class="panel" method="post" action="${address}/upload" enctype="multipart/form-data">
<h3>${say("job.workbook")}</h3>
<p>${say("job.workbook.hint")}</p>
<p><#if hasWorkbook><a class="button" id="workbook" href="${address}/request.xlsx">${say("job.workbook.download")}</a></#if><#if hasCsv> <a href="${address}/request.csv">CSV</a></#if></p>
<label for="response">${say("job.workbook.filled")}</label>
<@file "response"/>
<@error "response"/>
<p><button id="upload">${say("job.workbook.upload")}</button></p>
</form>
<#if canType>
<div class="panel">
<h3>${say("job.typing")}</h3>
<p>${say("job.typing.hint")}</p>
<p><a class="button" id="type" href="${address}/typing">${say(typed?then("job.typing.resume", "job.typing.start"))}</a></p>
</div>
</#if>
</div>
<#if !software??><p class="hint">${say("job.software.hint")}<br><code>gasattest serve --exec … | --plugin … | --modbus …</code></p></#if>

<h2 id="issue"><span>3</span> ${say("step.certificate")}</h2>
<#if stage??>
<p class="hint">${say("job.busy")}</p>
<#elseif sources?filter(source -> source.usable)?has_content || canRun>
<form method="post" action="${address}/issue" id="issuing">
<input type="hidden" name="follows" value="${(results[0].id)!}">
<fieldset class="plain">
<legend>${say("job.source")}</legend>
<#list sources as source>
<#if source.usable>
<@radio "source" source.file><b>${source.label}</b> <span class="state ${source.whole?then("pass", "open")}" data-whole="${source.whole?c}">${source.count}</span><small>${source.changed}</small><#list source.faults as fault><small class="fault">${fault}</small></#list></@radio>
<#else>
<p class="error">${source.faults?join(" ")}</p>
</#if>
</#list>
<#if canRun>
<@radio "source" "software"><b>${say("job.software")}</b><small><code>${software.target}</code></small></@radio>
<#if software.survey><div class="inner" data-for-software><@tick "survey" say("job.survey")/></div></#if>
</#if>
<#if sources?filter(source -> source.usable && !source.whole)?has_content><div class="caution" data-for-gaps><@tick "gaps" say("job.gaps")/></div></#if>
</fieldset>
<#if reviewDue!false><p class="caution" data-for-typed>${say("review.due")} <a id="review" href="${address}/review">${say("review.title")}</a></p></#if>
<#if sources?has_content><div data-for-answers>
<fieldset class="plain">
<legend>${say("job.answers_by")}</legend>
<#list ["laboratory", "customer"] as party><label class="choice"><input type="radio" name="answers_by" value="${party}" required<#if (values["answers_by"]!) == party> checked</#if>> <span>${say("job.answers_by." + party)}</span></label></#list>
<@error "answers_by"/>
</fieldset>
<#list ["started", "finished"] as end><@row "test." + end "job.test." + end><@input "test." + end "short"/></@row></#list>
</div></#if>
<@text "certificate.number" "short"/>
<@text name="certificate.date" size="short" placeholder=today/>
<#if results?has_content || (values["certificate.replaces"]!) != ""><@text "certificate.replaces" "short"/></#if>
<@row "language" "field.language" "certificate_language"><@select "certificate_language" {"ru": "Русский", "en": "English"}/></@row>
<#if draft><p class="caution">${say("job.draft")} <a href="${address}/details#laboratory.name">${say("job.draft.mend")}</a></p></#if>
<#if results?has_content><div class="caution"><@tick "again" say("job.again", results[0].number)/></div></#if>
<p class="actions"><button class="primary" id="judge">${say("job.issue")}</button></p>
</form>
<#else>
<#list sources as source><p class="error">${source.faults?join(" ")}</p></#list>
<p class="hint">${say("job.waiting")}</p>
</#if>
</#if>
<p class="hint">${say("job.folder")} <code>${folder}</code></p>
</@page>
