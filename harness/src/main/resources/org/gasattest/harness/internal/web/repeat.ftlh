<@page say("repeat.title") "jobs">
<p class="back"><a href="${address}">← ${title}</a></p>
<h1>${say("repeat.title")}</h1>
<p class="lead">${say("repeat.intro")}</p>
<@facts plan/>
<form method="post" action="${address}/repeat">
<@error "form"/>
<fieldset><legend>${say("form.software")}</legend><@softwareFields/></fieldset>
<fieldset><legend>${say("form.item")}</legend><@itemFields/></fieldset>
<fieldset><legend>${say("form.test")}</legend><@testFields/></fieldset>
<fieldset><legend>${say("form.customer")}</legend><@customerFields/></fieldset>
<fieldset><legend>${say("form.laboratory")}</legend><@laboratoryFields/></fieldset>
<p class="actions"><button class="primary" id="create">${say("form.create")}</button> <a href="${address}">${say("cancel")}</a></p>
</form>
</@page>
