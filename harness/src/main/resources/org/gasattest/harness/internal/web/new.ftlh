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
<@more key="form.item" names=["item.type", "item.manufacturer", "item.serial_number", "item.received"]><@itemFields/></@more>
</fieldset>

<fieldset>
<legend>${say("form.question")}</legend>
<#list ["error", "conformity"] as question>
<@radio "question" question><b>${say("form.question." + question)}</b><small>${say("form.question." + question + ".hint")}</small></@radio>
</#list>
<@row "method" "field.method">
<select id="method" name="method"<@state "method" true/> data-of-error="${ofError}">
<#list methods as method><option value="${method.id}" data-properties="${method.properties}" data-scope="${method.scope}"<#if method.takesConditions> data-conditions</#if><#if method.reachesSourGas> data-sour</#if><#if (values.method!) == method.id> selected</#if>>${method.label}</option></#list>
</select>
</@row>
<div data-for-other><@row "input" "field.input"><@select "input" {"": say("form.input.usual"), "standard_density": say("form.input.standard_density"), "composition": say("form.input.composition")}/></@row></div>
<div data-for-conditions><@text name="conditions" size="short" placeholder="25/20"/></div>
</fieldset>

<fieldset>
<legend>${say("form.answers")}</legend>
<#list ["typed", "automatic"] as way>
<@radio "answers" way><b>${say("form.answers." + way)}</b><small>${say("form.answers." + way + ".hint")}</small></@radio>
</#list>
<div class="row"><span id="size">${say("job.size")}</span><div role="radiogroup" aria-labelledby="size">
<@radio "short" "yes">${say("form.short")}<small>${say("form.short.hint")}</small></@radio>
<@radio "short" "">${say("form.full")}<small>${say("form.full.hint")}</small></@radio>
</div></div>
</fieldset>

<fieldset>
<legend>${say("form.properties")}</legend>
<table class="data limits">
<thead><tr><th scope="col">${words.certificate().say("column.property")}</th><th scope="col" data-question="error">${say("form.limit")}</th><th scope="col" data-question="conformity">${say("form.max_deviation")}</th><th scope="col" data-typed>${say("form.display")}</th></tr></thead>
<tbody><#list properties as id, name>
<tr data-property="${id}"<#if optional?seq_contains(id)> data-optional</#if>><td><@tick "property." + id name/><#if words.has("form.about." + id)><small class="hint">${say("form.about." + id)}</small></#if></td>
<#list {"limits.": "form.limit", "max_deviation.": "form.max_deviation"} as prefix, key>
<td data-question="${prefix?is_first?then("error", "conformity")}"><@input name=prefix + id size="number" label=name + ": " + say(key)/> <span class="unit">%</span></td>
</#list>
<td data-typed><span data-for-chosen><@input name="display." + id size="number" label=name + ": " + say("form.display")/>
<@select "display." + id + ".kind" {"decimals": say("form.decimals"), "digits": say("form.digits")} name + ": " + say("form.display")/>
<#if resultUnits[id]?size gt 1><@select "display." + id + ".unit" resultUnits[id] name + ": " + say("form.unit")/></#if></span></td></tr>
<#assign faulty = ["limits." + id, "max_deviation." + id, "display." + id, "display." + id + ".unit"]?filter(field -> errors[field]??)>
<#if faulty?has_content><tr data-property="${id}"><td colspan="3"><#list faulty as field><@error field/></#list></td></tr></#if>
</#list></tbody>
</table>
<@error "properties"/>
<p class="hint" data-question="error">${say("form.limits.error")}</p>
<p class="hint" data-question="conformity">${say("form.limits.conformity")}</p>
<p class="hint" data-typed>${say("form.display.hint")}</p>
</fieldset>

<fieldset data-typed>
<legend>${say("form.device")}</legend>
<div data-for-states>
<@row "device.p" "field.device.p"><@select "device.p" pressureUnits/> <@select "device.p.kind" {"": say("form.absolute"), "gauge": say("form.gauge")} say("field.device.p")/></@row>
<div data-for-gauge><@row "device.atmosphere" "field.device.atmosphere"><@input "device.atmosphere" "number"/> <@select "device.atmosphere.unit" pressureUnits say("form.unit")/></@row></div>
<@row "device.T" "field.temperature"><@select "device.T" temperatureUnits/></@row>
</div>
<@row "device.fraction" "field.device.fraction"><@select "device.fraction" fractionUnits/></@row>
<div data-for-states><@row "as_read" "field.as_read" "as_read.p"><div class="range"><@tick "as_read.p" say("field.device.p")/><@tick "as_read.T" say("field.temperature")/></div></@row></div>
</fieldset>

<div data-for-states>
<@more key="form.narrower" names=["pressure", "pressure.min", "pressure.max", "temperature", "temperature.min", "temperature.max", "rho_c", "rho_c.min", "rho_c.max", "mole_percent.nitrogen", "mole_percent.carbon_dioxide"]>
<p class="hint">${say("form.range.hint")} <span id="scope"></span></p>
<@range "pressure" pressureUnits/>
<@range "temperature" temperatureUnits/>
<@range "rho_c" {"": words.unit("kg/m3")}/>
<@text "mole_percent.nitrogen" "number" "%"/>
<@text "mole_percent.carbon_dioxide" "number" "%"/>
</@more>
</div>

<@more key="form.more" names=["mixtures", "points_per_mixture", "components", "sour", "phase", "seed"]>
<div data-for-full>
<@text name="mixtures" size="number" placeholder=usual.mixtures()?c/>
<@text name="points_per_mixture" size="number" placeholder=usual.pointsPerMixture()?c/>
</div>
<@text "components"/>
<@text "seed" "short"/>
<div class="row"><span></span><div><div data-for-sour><@tick "sour" say("field.sour")/></div><@tick "phase" say("field.phase")/></div></div>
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
<@more key="form.test" names=["test.place", "test.tester_position", "test.tester_name", "test.started", "test.finished"]><@testFields/></@more>
</fieldset>
<input type="hidden" name="shown" value="${(preview.shown)!"none"}">
<input type="hidden" name="shown_seed" value="<#if (values.seed!)?trim == "">${(preview.seed)!values.shown_seed!}</#if>">
<#if preview??>
<section id="preview" tabindex="-1">
<h2>${say("preview.title")}</h2>
<@facts preview.facts/>
<@bullets preview.expected/>
<@bullets preview.warnings "warnings"/>
<#if preview.departures?has_content><div class="caution">${say("job.departures")}<@bullets preview.departures/></div></#if>
<p class="hint">${say("preview.hint")}</p>
</section>
</#if>
<p class="actions"><button class="primary" id="create" data-show="${say("form.show")}">${say(preview???then("form.create", "form.show"))}</button></p>
</form>
</@page>
