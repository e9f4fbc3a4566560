<@page say("details.title") "jobs">
<p class="back"><a href="${address}">← ${title}</a></p>
<h1>${say("details.title")}</h1>
<p class="lead">${say("details.intro")}</p>
<form method="post" action="${address}/details" enctype="multipart/form-data">
<@error "form"/>
<fieldset>
<legend>${say("form.software")}</legend>
<@softwareFields/>
<#if ownFiles>
<p class="hint">${say("details.files", files)}</p>
<#else>
<@row "file" "field.file"><@file "file"/><#if files != ""><@tick "no_file" say("details.no_file", files)/></#if></@row>
</#if>
</fieldset>
<fieldset><legend>${say("form.item")}</legend><@itemFields/></fieldset>
<fieldset><legend>${say("form.test")}</legend><@testFields/>
<#if controls??><@tick "add_controls" say("details.add_controls", controls)/></#if>
</fieldset>
<fieldset><legend>${say("form.customer")}</legend><@customerFields/></fieldset>
<fieldset><legend>${say("form.laboratory")}</legend><@laboratoryFields/></fieldset>
<p class="actions"><button class="primary">${say("save")}</button> <a href="${address}">${say("cancel")}</a></p>
</form>
</@page>
