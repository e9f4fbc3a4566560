<@page say("nav.jobs") "jobs">
<div class="heading"><h1>${say("jobs.title")}</h1><#if jobs?has_content><a class="button primary" href="/new">${say("nav.new")}</a></#if></div>
<#if jobs?has_content>
<table class="data" id="jobs">
<thead><tr><th scope="col">${say("jobs.software")}</th><th scope="col">${say("job.question")}</th><th scope="col">${say("jobs.state")}</th><th scope="col">${say("jobs.changed")}</th></tr></thead>
<tbody><#list jobs as job>
<tr><td><a href="${job.address}">${job.title}</a><small>${job.folder}</small></td><td>${job.question}</td>
<td><span class="state ${job.style}">${job.state}</span><small>${job.detail}</small></td><td class="date">${job.changed}</td></tr>
</#list></tbody>
</table>
<#else>
<p class="lead">${say("jobs.intro")}</p>
<ol class="steps"><#list ["plan", "answers", "certificate"] as step><li><b>${say("step." + step)}</b><span>${say("jobs.step." + step)}</span></li></#list></ol>
<p><a class="button primary" href="/new" autofocus>${say("nav.new")}</a></p>
</#if>
<p class="hint">${say("jobs.folder")} <code>${folder}</code></p>
</@page>
