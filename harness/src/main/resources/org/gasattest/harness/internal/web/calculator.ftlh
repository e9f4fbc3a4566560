<#-- The last column is left out if it is empty. -->
<#macro table shown id>
<#local width = shown.headings?size - shown.rows?filter(cells -> cells?last != "")?has_content?then(0, 1)>
<table class="data" id="${id}">
<thead><tr><#list shown.headings[0..<width] as heading><th scope="col"<#if shown.numbers?seq_contains(heading?index)> class="number"</#if>>${heading}</th></#list></tr></thead>
<tbody><#list shown.rows as cells><tr><#list cells[0..<width] as cell><td<#if shown.numbers?seq_contains(cell?index)> class="number"</#if>>${cell}</td></#list></tr></#list></tbody>
</table>
</#macro>
<#macro part name>
<@error name/>
<#if parts[name]??>
<@bullets parts[name].warnings "warnings"/>
<@table parts[name] name/>
<#nested>
<@bullets parts[name].notes "notes"/>
</#if>
</#macro>
<@page say("nav.calculator") "calculator">
<h1>${say("calculator.title")}</h1>
<form method="post" action="/calculator" enctype="multipart/form-data" class="calculator" data-keep>
<div>
<label for="analysis">${say("field.analysis")}</label>
<textarea id="analysis" name="analysis" rows="11" spellcheck="false" placeholder="${say("calculator.example")}"<@state "analysis"/>>
${values.analysis!}</textarea>
<@error "analysis"/>
<label for="file">${say("calculator.file")}</label>
<@file name="file" most=mostAnalysis/>
<#if keptName??>
<input type="hidden" name="kept_name" value="${keptName}"><input type="hidden" name="kept" value="${kept}">
<label class="choice"><input type="checkbox" id="use_kept" name="use_kept" value="yes" checked> <span>${say("calculator.kept", keptName)}</span></label>
</#if>
</div>
<div>
<@row "p" "field.pressure"><@input "p" "number"/> <@select "p.unit" pressureUnits say("form.unit")/></@row>
<@row "t" "field.temperature"><@input "t" "number"/> <@select "t.unit" temperatureUnits say("form.unit")/></@row>
<@row "method" "calculator.method"><@select "method" methods/></@row>
<@row "quality_by" "calculator.quality_by"><@select "quality_by" qualities/></@row>
<#if gases??><@row "gas" "calculator.gas"><@select "gas" gases/></@row></#if>
<@more key="calculator.more" names=["basis", "column", "normalize"] open=errors.analysis??>
<@row "basis" "calculator.basis"><@select "basis" {"": say("calculator.basis.stated"), "mole": say("calculator.basis.mole"), "volume": say("calculator.basis.volume")}/></@row>
<@text "column" "short"/>
<@tick "normalize" say("calculator.normalize")/>
</@more>
<p class="actions"><button class="primary" id="calculate">${say("calculator.calculate")}</button></p>
</div>
</form>
<#if parts??>
<div id="outcome" tabindex="-1">
<div>
<h2>${say("calculator.read")}</h2>
<@part "composition"><p class="hint">${say("calculator.source", gasName)}</p></@part>
<h2>${say("calculator.quality")}</h2>
<@part "quality"/>
</div>
<div>
<#if parts.properties?? || errors.properties??><h2>${say("calculator.properties")}</h2><@part "properties"/></#if>
<h2>${say("calculator.dew")}</h2>
<@part "dew"><img class="plot" id="plot" src="data:image/svg+xml;base64,${plot}" alt="${say("calculator.dew")}"></@part>
</div>
</div>
</#if>
</@page>
