<#macro range name units>
<@row name "field." + name name + ".min">
<span class="range">${say("form.from")} <@input name + ".min" "number" name say("field." + name) + ", " + say("form.from")/>
${say("form.to")} <@input name + ".max" "number" name say("field." + name) + ", " + say("form.to")/>
<#if units?size gt 1><@select name + ".unit" units say("form.unit")/><#else><span class="unit">${units?values[0]}</span></#if></span>
</@row>
</#macro>
<@page say("nav.new") "new">
<h1>${say("nav.new")}</h1>
<form method="post" action="/new" id="plan" data-keep>
<@error "form"/>
<fieldset>
<legend>${say("form.software")}</legend>
<@softwareFields/>
</fieldset>

<fieldset>
<legend>${say("form.question")}</legend>
<#list ["error", "conformity"] as question>
<@radio "question" question><b>${say("form.question." + question)}</b><small>${say("form.question." + question + ".hint")}</small></@radio>
</#list>
<@row "method" "field.method">
<select id="method" name="method"<@state "method" true/> data-of-error="${ofError}">
<#list methods as method><option value="${method.id}" data-properties="${method.properties}" data-scope="${method.scope}"<#if method.takesConditions> data-conditions</#if><#if (values.method!) == method.id> selected</#if>>${method.label}</option></#list>
</select>
</@row>
<div data-for-conditions><@text name="conditions" size="short" placeholder="25/20"/></div>
</fieldset>

<fieldset>
<legend>${say("form.properties")}</legend>
<table class="data limits">
<thead><tr><th scope="col">${words.certificate().say("column.property")}</th><th scope="col">${say("form.limit")}</th><th scope="col">${say("form.max_deviation")}</th></tr></thead>
<tbody><#list properties as id, name>
<tr data-property="${id}"><td><@tick "property." + id name/></td>
<#list {"limits.": "form.limit", "max_deviation.": "form.max_deviation"} as prefix, key>
<td><@input name=prefix + id size="number" label=name + ": " + say(key)/> <span class="unit">%</span><@error prefix + id/></td>
</#list></tr>
</#list></tbody>
</table>
<@error "properties"/>
<p class="hint" data-question="error">${say("form.limits.error")}</p>
<p class="hint" data-question="conformity">${say("form.limits.conformity")}</p>
</fieldset>

<fieldset data-for-states>
<legend>${say("form.range")}</legend>
<p class="hint">${say("form.range.hint")} <span id="scope"></span></p>
<@range "pressure" pressureUnits/>
<@range "temperature" temperatureUnits/>
<@range "rho_c" {"": words.unit("kg/m3")}/>
<@text "mole_percent.nitrogen" "number" "%"/>
<@text "mole_percent.carbon_dioxide" "number" "%"/>
</fieldset>

<@more key="form.more" names=["mixtures", "points_per_mixture", "components", "input", "sour", "phase", "seed"]>
<@text name="mixtures" size="number" placeholder=usual.mixtures()?c/>
<@text name="points_per_mixture" size="number" placeholder=usual.pointsPerMixture()?c/>
<@row "input" "field.input"><@select "input" {"": say("form.input.usual"), "standard_density": say("form.input.standard_density"), "composition": say("form.input.composition")}/></@row>
<@text "components"/>
<@text "seed" "short"/>
<div class="row"><span></span><div><@tick "sour" say("field.sour")/><@tick "phase" say("field.phase")/></div></div>
</@more>

<fieldset>
<legend>${say("form.customer")}</legend>
<@customerFields/>
</fieldset>

<fieldset>
<legend>${say("form.laboratory")}</legend>
<#if laboratory != "">
<p>${laboratory} · <a href="/laboratory">${say("change")}</a></p>
<#else>
<p class="hint">${say("form.laboratory.hint")}</p>
<@laboratoryFields/>
</#if>
</fieldset>
<p class="actions"><button class="primary" id="create">${say("form.create")}</button></p>
</form>
</@page>
