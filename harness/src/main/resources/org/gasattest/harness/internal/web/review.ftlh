<@page say("review.title") "jobs">
<p class="back"><a href="${address}">← ${title}</a></p>
<h1>${say("review.title")}</h1>
<p class="lead">${say("review.about")}</p>
<p><b id="count">${count}</b></p>
<p class="caution">${say("review.locks")}</p>
<form method="post" action="${address}/review/begin">
<p class="actions"><button class="primary" id="begin" autofocus>${say("review.begin")}</button> <a href="${address}/typing">${say("review.back")}</a></p>
</form>
</@page>
