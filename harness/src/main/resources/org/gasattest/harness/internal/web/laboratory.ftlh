<@page say("form.laboratory") "laboratory">
<h1>${say("form.laboratory")}</h1>
<#if saved><p class="notice" role="status">${say("saved")}</p></#if>
<p class="lead">${say("laboratory.intro")}</p>
<form method="post" action="/laboratory" enctype="multipart/form-data">
<@error "form"/>
<@laboratoryFields/>
<@testerFields/>
<@row "logo" "field.logo"><@file "logo" ".png,.jpg,.jpeg" 1048576/><#if hasLogo><@tick "no_logo" say("laboratory.no_logo")/></#if></@row>
<p class="actions"><button class="primary">${say("save")}</button></p>
</form>

<h2 id="controls">${say("controls.title")}</h2>
<p class="hint">${say("controls.intro")}</p>
<#if kept?has_content>
<form method="post" action="/laboratory/controls">
<table class="data"><#list kept as examples>
<tr><td>${examples.method}<small>${examples.source}</small></td>
<td>${examples.outcome}<#list examples.remarks as remark><small>${remark}</small></#list></td>
<td class="date"><button name="forget" value="${examples.id}">${say("controls.forget")}</button></td></tr>
</#list></table>
</form>
</#if>
<@more key="controls.add" names=["examples.source", "examples.table", "examples.file"]>
<form method="post" action="/laboratory/controls" enctype="multipart/form-data">
<@row "examples.method" "field.examples.method"><@select "examples.method" methods/></@row>
<@text "examples.source"/>
<@row "examples.table" "field.examples.table"><textarea id="examples.table" name="examples.table" rows="6" spellcheck="false" placeholder="${say("controls.example")}"<@state "examples.table" true/>>
${values["examples.table"]!}</textarea></@row>
<@row "examples.file" "field.examples.file"><@file "examples.file"/></@row>
<p class="actions"><button class="primary" id="check">${say("controls.check")}</button></p>
</form>
</@more>
</@page>
