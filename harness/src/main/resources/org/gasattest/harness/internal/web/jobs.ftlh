<@page title=say("nav.jobs") section="jobs" query=query>
<div class="heading"><h1>${say(inArchive?then("jobs.archive", "jobs.title"))}</h1><#if hasJobs><a class="button primary" href="/new">${say("nav.new")}</a></#if></div>
<@bullets problems "warnings"/>
<#if hasJobs>
<form class="tools" action="/" role="search">
<input type="text" id="find" name="find" value="${find}" placeholder="${say("jobs.find.hint")}" aria-label="${say("jobs.find.hint")}">
<button>${say("jobs.find")}</button>
<#if inArchive || searching><a href="/" id="current">${say("jobs.current")}</a></#if>
<#if !inArchive && archivedCount gt 0><a href="/?archive=yes" id="archive">${say("jobs.archived", archivedCount)}</a></#if>
</form>
<#if jobs?has_content>
<table class="data" id="jobs">
<thead><tr><#list ["jobs.software", "form.customer", "job.question", "jobs.state", "jobs.changed"] as key><th scope="col">${say(key)}</th></#list></tr></thead>
<tbody><#list jobs as job>
<tr><td><a href="${job.address}">${job.title}</a><small>${job.item}</small></td><td>${job.customer}</td><td>${job.question}</td>
<td><span class="state ${job.style}">${job.state}</span><small>${job.detail}</small><#if searching && job.archived??><small>${say("state.archived")}</small></#if></td><td class="date">${job.changed}</td></tr>
</#list></tbody>
</table>
<#elseif searching><p class="lead">${say("jobs.not_found")}</p>
<#else><p class="lead">${say(inArchive?then("jobs.archive_empty", "jobs.all_archived"))}</p>
</#if>
<#else>
<p class="lead">${say("jobs.intro")}</p>
<ol class="steps"><#list ["plan", "answers", "certificate"] as step><li><b>${say("step." + step)}</b><span>${say("jobs.step." + step)}</span></li></#list></ol>
<p><a class="button primary" href="/new" autofocus>${say("nav.new")}</a></p>
</#if>
<p class="hint">${say("jobs.folder")} <code>${folder}</code></p>
</@page>
