<@page say("form.laboratory") "laboratory">
<h1>${say("form.laboratory")}</h1>
<#if saved><p class="notice" role="status">${say("saved")}</p></#if>
<p class="lead">${say("laboratory.intro")}</p>
<form method="post" action="/laboratory" enctype="multipart/form-data">
<@error "form"/>
<@laboratoryFields/>
<@row "logo" "field.logo"><@file "logo" ".png,.jpg,.jpeg" 1048576/><#if hasLogo><@tick "no_logo" say("laboratory.no_logo")/></#if></@row>
<p class="actions"><button class="primary">${say("save")}</button></p>
</form>
</@page>
