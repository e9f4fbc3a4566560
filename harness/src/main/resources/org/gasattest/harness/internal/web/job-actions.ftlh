<#-- The heading of a job or of its result, with what can be done with the whole job. -->
<div class="heading"><h1>${title}</h1>
<#if !stage??>
<form class="tools" method="post" action="${actions.address}/${actions.archived?then("bring-back", "put-away")}">
<#if actions.repeat><a class="button" id="repeat" href="${actions.address}/repeat">${say("job.repeat")}</a></#if>
<#if actions.putAway><button id="put-away">${say("job.put_away")}</button></#if>
<#if actions.archived><button id="bring-back">${say("job.bring_back")}</button></#if>
</form>
</#if>
</div>
<#if actions.archived><p class="notice">${say("job.archived")}</p></#if>
