<#-- What every screen is made of. -->
<#function say key a="" b="" c=""><#return words.say(key, a, b, c)></#function>

<#-- The query is what the language switch must keep of the address. -->
<#macro page title section query="" busy=false>
<!DOCTYPE html>
<html lang="${words.language().id()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title><#if errors?has_content>${say("errors.title")} · </#if>${title} · gasattest</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/page.css">
<script src="/page.js" defer></script>
<#if busy><noscript><meta http-equiv="refresh" content="3"></noscript></#if>
</head>
<body<#if sent!false> data-sent</#if>>
<a class="skip" href="#main">${say("nav.skip")}</a>
<header>
<a class="brand" href="/">gasattest</a>
<nav>
<#list {"jobs": "/", "new": "/new", "verify": "/verify", "calculator": "/calculator", "laboratory": "/laboratory"} as name, address>
<a href="${address}"<#if name == section> aria-current="page"</#if>>${say("nav." + name)}</a>
</#list>
</nav>
<#local other = (words.language().id() == "ru")?then("en", "ru")>
<a id="language" href="${here!}?${query}lang=${other}" lang="${other}">${say("nav.language")}</a>
</header>
<main id="main">
<#nested>
</main>
</body>
</html>
</#macro>

<#macro error name><#if errors[name]??><p class="error" id="${name}-error" role="alert" tabindex="-1">${errors[name]}</p></#if></#macro>
<#macro state name hinted=false><#if errors[name]??> aria-invalid="true" aria-describedby="${name}-error"<#elseif hinted> aria-describedby="${name}-hint"</#if></#macro>

<#-- A labelled row of a form. Its hint is the words of its key with ".hint", if there are any. -->
<#macro row name key for=name>
<div class="row">
<label for="${for}">${say(key)}</label>
<div>
<#nested>
<@error name/>
<#if words.has(key + ".hint")><p class="hint" id="${name}-hint">${say(key + ".hint")}</p></#if>
</div>
</div>
</#macro>

<#macro input name size="long" of=name label="" placeholder="">
<input type="text" id="${name}" name="${name}" class="${size}" value="${values[name]!}"<#if size == "number"> inputmode="decimal" autocomplete="off"</#if><#if label != ""> aria-label="${label}"</#if><#if placeholder != ""> placeholder="${placeholder}"</#if><@state name=of hinted=words.has("field." + of + ".hint")/>><#t>
</#macro>

<#macro text name size="long" unit="" placeholder="">
<@row name "field." + name><@input name=name size=size placeholder=placeholder/><#if unit != ""> <span class="unit">${unit}</span></#if></@row>
</#macro>

<#macro select name options label="">
<select id="${name}" name="${name}"<#if label != ""> aria-label="${label}"</#if><@state name/>>
<#list options as value, shown><option value="${value}"<#if (values[name]!) == value> selected</#if>>${shown}</option></#list>
</select>
</#macro>

<#macro tick name label>
<label class="choice"><input type="checkbox" id="${name}" name="${name}" value="yes"<#if (values[name]!) != ""> checked</#if><@state name/>> <span>${label}</span></label>
<@error name/>
</#macro>

<#macro radio name value>
<label class="choice"><input type="radio" name="${name}" value="${value}"<#if (values[name]!) == value> checked</#if>> <span><#nested></span></label>
</#macro>

<#macro file name accept="" most=mostUpload>
<input type="file" id="${name}" name="${name}"<#if accept != ""> accept="${accept}"</#if> data-most="${most}" data-too-large="${say("file.large", (most / 1048576)?int)}"<@state name/>>
</#macro>

<#-- Folded away, unless one of its fields has a value or an error. -->
<#macro more key names open=false>
<details<#if open || names?filter(name -> errors[name]?? || (values[name]!) != "")?has_content> open</#if>>
<summary>${say(key)}</summary>
<#nested>
</details>
</#macro>

<#macro softwareFields>
<@text "software.name"/>
<@text "software.version" "short"/>
<@more key="form.checksums" names=["software.checksums.crc32", "software.checksums.md5", "software.checksums.sha256", "software.checksums.algorithm", "software.checksums.value"]>
<@text "software.checksums.crc32" "short"/>
<@text "software.checksums.md5"/>
<@text "software.checksums.sha256"/>
<@text "software.checksums.algorithm" "short"/>
<@text "software.checksums.value"/>
</@more>
</#macro>

<#macro date name><@text name=name size="short" placeholder=say("form.date")/></#macro>

<#macro itemFields>
<@text "item.type"/>
<@text "item.manufacturer"/>
<@text "item.serial_number" "short"/>
<@date "item.received"/>
</#macro>

<#macro testerFields>
<@text "test.place"/>
<@text "test.tester_position"/>
<@text "test.tester_name"/>
</#macro>

<#macro testFields>
<@testerFields/>
<@date "test.started"/>
<@date "test.finished"/>
</#macro>

<#macro customerFields>
<@text "customer.name"/>
<@text "customer.address"/>
</#macro>

<#macro laboratoryFields>
<#list ["name", "address", "accreditation", "approver_position", "approver_name"] as name><@text "laboratory." + name/></#list>
</#macro>

<#macro bullets items class=""><#if items?has_content><ul class="${class}"><#list items as item><li>${item}</li></#list></ul></#if></#macro>

<#macro facts pairs>
<table class="facts"><#list pairs as label, value><tr><th scope="row">${label}</th><td>${value}</td></tr></#list></table>
</#macro>

<#-- Work in progress. The script asks the address for its stage, and opens it when the work has ended. -->
<#macro progress address stage>
<form class="panel progress" method="post" action="${address}/stop" data-progress="${address}" data-lost="${say("offline")}">
<progress aria-label="${say("task.running")}"></progress>
<p role="status"><b>${say("task.running")}</b> <span id="stage">${stage}</span></p>
<button>${say("task.stop")}</button>
</form>
</#macro>

<#macro verdict result>
<div class="verdict ${result.verdict}">
<div><small>${words.certificate().say("word.verdict")}</small><strong id="verdict">${result.conclusion}</strong></div>
<p>${say("verdict." + result.verdict)}</p>
</div>
</#macro>

<#macro figures result>
<table class="data">
<thead><tr><#list ["property", "points"] + result.showsCombined?then(["combined"], []) + ["largest"] as name><th scope="col"<#if !name?is_first> class="number"</#if>>${words.certificate().say("column." + name)}</th></#list></tr></thead>
<tbody><#list result.figures as line>
<tr><td>${line.property}</td><td class="number">${line.points}</td>
<#if result.showsCombined><td class="number"><b>${line.combined}</b><small>${line.limit}</small></td></#if>
<td class="number"><#if line.maxDeviation != ""><b>${line.largest}</b><#else>${line.largest}</#if><small>${line.maxDeviation}</small></td></tr>
</#list></tbody>
</table>
</#macro>

<#macro certificate address>
<iframe sandbox src="${address}" title="${say("result.certificate")}"></iframe>
</#macro>
