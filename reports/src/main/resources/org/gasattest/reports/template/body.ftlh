<table class="letterhead"><tr>
<td>
<#if draft>
<div class="draft"><b>${say(words.draft)}</b> ${say(words.draft_because)}</div>
<#else>
<small>${say(words.laboratory)}</small>
<div class="laboratory">${laboratory.name}</div>
<#if laboratory.address != ""><small>${laboratory.address}</small></#if>
<#if laboratory.accreditation != ""><small>${say(words.accreditation)}: ${laboratory.accreditation}</small></#if>
</#if>
</td>
<#if logo != ""><td class="logo"><img src="${logo}" alt=""></td></#if>
</tr></table>
<div class="title">
<h1 data-shows="title">${title}</h1>
<p>${words.number} <b>${number}</b> ${words.dated} ${date}<#if replaces != "">. ${say(words.replaces)} ${replaces}</#if></p>
<p class="subject">${subject}</p>
</div>
<div class="verdict ${verdict.id}"><table><tr>
<td class="word"><small>${say(words.verdict)}</small><span data-shows="verdict">${verdict.text}</span></td>
<td>${say(verdict.explanation)}</td>
</tr></table></div>
<@table results/>
<#list warnings as warning>
<p class="warning">${say(warning)}</p>
</#list>
<@fields identity/>
<p class="statements"><#list statements as statement>${say(statement)}<#sep> </#list></p>
<div class="whole">
<table class="approval">
<tr><td class="position"><b>${say(words.approved)}</b></td><td></td><td></td></tr>
<tr class="room"><td>${laboratory.approverPosition}</td><td></td><td>${laboratory.approverName}</td></tr>
<tr><td><small>${say(words.position)}</small></td><td><small>${say(words.signature)}</small></td><td><small>${say(words.name)}</small></td></tr>
</table>
<p class="seal">${say(words.record)} <span class="code" data-shows="record-sha256">${recordSha256}</span></p>
</div>
</div>
<div class="details">
<#list sections as section>
<#-- A title stays with its first block, and a heading with the block under it. -->
<#assign open = true>
<div class="whole">
<h2 id="${section.id}"<#if section?is_first> class="first"</#if>>${section?counter}&nbsp; ${say(section.title)}</h2>
<#list section.blocks as block>
<#if block.kind == "heading" && !open><#assign open = true><div class="whole"></#if>
<#if open && (block.items![])?size gt 10><#assign open = false></div></#if>
<@show block/>
<#if open && (block?is_last || (block.kind != "heading" && block.kind != "paragraph"))><#assign open = false></div></#if>
</#list>
</#list>
<p class="end">${say(words.end)}</p>
</div>
</body>
</html>
