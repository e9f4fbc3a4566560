<#-- What is as it was for the gas before need not be set again, and is not stressed. -->
<#macro inputs pairs before={}><dl><#list pairs as label, value><div><dt>${label}</dt><dd<#if (before[label]!) == value> class="same"</#if>>${value}</dd></div></#list></dl></#macro>
<#assign screen = address + reviewing?then("/review", "/typing") name_of_screen = say(reviewing?then("review.title", "job.typing"))>
<@page name_of_screen "jobs" "page=" + pageNumber + "&">
<p class="back"><a href="${address}">← ${title}</a></p>
<div class="heading"><h1>${name_of_screen}</h1>
<#if unitChoices?has_content><form class="units" method="get" action="${screen}"><input type="hidden" name="page" value="${pageNumber}">
<#list unitChoices as name, options><@select name options say("typing.unit." + name)/></#list><button>${say("typing.units")}</button></form></#if>
</div>
<p class="lead"><#if reviewing>${say("review.intro")} </#if>${say("typing.intro")}</p>
<#if locked><p class="notice" id="locked">${say("review.locked")}</p></#if>
<#if conventions?has_content><p class="notice" id="conventions">${conventions?join(" ")}</p></#if>
<#if conditions??><p class="notice" id="conditions">${say("field.conditions")}: ${conditions}</p></#if>
<noscript><p class="error">${say("typing.no_script")}</p></noscript>
<div id="typing" data-save="${screen}" data-lost="${say("typing.lost")}" data-saved="${say("typing.saved")}"<#if pageNumber lt pageCount> data-next="${address}/typing?page=${pageNumber + 1}"</#if>>
<#list gases as gas>
<section class="gas">
<div class="inputs"><h2>${say("typing.gas", gas.number, gasCount)}</h2>
<@inputs gas.inputs gas?is_first?then({}, gases[gas?index - 1].inputs)/>
<#if gas.components?has_content><h3>${say("typing.composition", unitOfComponents)}</h3><@inputs gas.components gas?is_first?then({}, gases[gas?index - 1].components)/></#if>
<#if gas.abridged><@inputs pairs={say("typing.others"): "0"}/></#if></div>
<table class="data">
<thead><tr><th scope="col" class="number">${say("typing.row")}</th><#list stateHeadings as heading><th scope="col" class="number">${heading}</th></#list><#list properties as id, heading><th scope="col">${heading}</th></#list></tr></thead>
<tbody><#list gas.rows as row>
<tr data-row="${row.id}"><th scope="row" class="number">${row.number}</th><#list row.state as cell><td class="number<#if !row?is_first && gas.rows[row?index - 1].state[cell?index] == cell> same</#if>">${cell}</td></#list><#list properties as id, heading><td><input type="text" inputmode="decimal" autocomplete="off" class="answer" name="${id}" value="${row.answers[id]!}"<#if row.locked?seq_contains(id)> disabled</#if> aria-label="${row.number}: ${heading}"></td></#list></tr>
</#list></tbody>
</table>
</section>
</#list>
</div>
<div class="bar">
<b id="count">${count}</b><span id="status" role="status"></span>
<#if pageCount gt 1><span class="pages"><#if pageNumber gt 1><a href="?page=${pageNumber - 1}">←</a></#if> ${say("typing.page", pageNumber, pageCount)} <#if pageNumber lt pageCount><a href="?page=${pageNumber + 1}">→</a></#if></span></#if>
<a class="button primary" id="done" href="${address}${reviewing?then("#issue", "/review")}">${say(reviewing?then("typing.done", "typing.next"))}</a>
</div>
</@page>
