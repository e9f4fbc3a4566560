<#--
  The certificate, as a Freemarker template. docs/certificate.md lists the data that it is given.
  gasattest opens the page and its head, so the template goes on from there. Keep the data-shows
  attributes: the page is checked by them. The PDF is laid out by CSS 2.1, without flex or grid.

  To change a heading or a label, give the built-in text and your own, as in
  <#assign wording = {"Customer": "Client", "Заказчик": "Заявитель"}>
-->
<#assign wording = {}>
<#function say text><#return wording[text]!text></#function>
<#assign tables = 0, figures = 0>
<#macro numeral text><#if text?contains("E") && text?matches(r"[−+]?[\d.,]+E−?\d+")>${text?keep_before("E")}×10<sup>${text?keep_after("E")}</sup><#else>${say(text)}</#if></#macro>
<#macro value cell><span<#if cell.shows != ""> data-shows="${cell.shows}"</#if>><#if cell.style?starts_with("number")><@numeral cell.text/><#else>${say(cell.text)}</#if></span><#if cell.note != ""><small>${say(cell.note)}</small></#if></#macro>
<#macro table block>
<div class="wide<#if block.rows?size lte 24> whole</#if>">
<#if block.caption != "">
<#assign tables++>
<p class="caption"><b>${say(words.table)} ${tables}.</b> ${say(block.caption)}</p>
</#if>
<table class="data<#if block.headings?size lte 5> few</#if>">
<thead><tr><#list block.headings as cell><th class="${cell.style}" scope="col">${say(cell.text)}</th></#list></tr></thead>
<tbody>
<#list block.rows as row>
<tr><#list row as cell><td class="${cell.style}"><@value cell/></td></#list></tr>
</#list>
</tbody>
</table>
</div>
</#macro>
<#macro formulas>
<#local syst = words.systematic, st = words.standard>
<table class="formulas">
<tr><td>δ<sub>k</sub> = 100 (Q<sub>${words.calculated}, k</sub> − Q<sub>${words.reference}, k</sub>) / Q<sub>${words.reference}, k</sub></td><td class="what">${say(words.deviation_is)} (25)</td></tr>
<tr><td>δ<sub>${syst}</sub> = ∑ δ<sub>k</sub> / N</td><td class="what">${say(words.systematic_is)} (23)</td></tr>
<tr><td>δ<sub>${st}</sub> = [∑ (δ<sub>k</sub> − δ<sub>${syst}</sub>)² / (N − 1)]<sup>1/2</sup></td><td class="what">${say(words.standard_is)} (24)</td></tr>
<tr><td>δ = [δ<sub>${syst}</sub>² + (2 δ<sub>${st}</sub>)² + δ<sub>Q</sub>²]<sup>1/2</sup></td><td class="what">${say(words.combined_is)} (26)</td></tr>
</table>
<p>δ<sub>Q</sub> ${say(words.reference_error_is)}</p>
</#macro>
<#macro show block>
<#if block.kind == "heading">
<h3>${say(block.text)}</h3>
<#elseif block.kind == "paragraph">
<p>${say(block.text)}</p>
<#elseif block.kind == "bullets">
<ul><#list block.items as item><li>${say(item)}</li></#list></ul>
<#elseif block.kind == "commands">
<div class="whole"><p>${say(block.text)}</p><#list block.items as item><p class="command"><#list item?split(",") as part><span>${part}<#sep>,</#sep></span></#list></p></#list></div>
<#elseif block.kind == "formulas">
<@formulas/>
<#elseif block.kind == "fields">
<@fields block/>
<#elseif block.kind == "table">
<@table block/>
<#elseif block.kind == "figure">
<#assign figures++>
<div class="figure whole">
<#list block.drawings?chunk(2) as row><div><#list row as drawing>${drawing}</#list></div></#list>
<p class="caption"><b>${say(words.figure)} ${figures}.</b> ${say(block.caption)}</p>
</div>
</#if>
</#macro>
<title>${title} ${words.number} ${number}: ${subject}</title>
<style>
@page {
  size: A4;
  margin: 14mm 14mm 17mm 19mm;
  @bottom-left { content: "${footer}"; font-family: "Liberation Sans", Arial, sans-serif; font-size: 7.5pt; color: #444; }
  @bottom-right { content: "${words.page} " counter(page) " ${words.of} " counter(pages); font-family: "Liberation Sans", Arial, sans-serif; font-size: 7.5pt; color: #444; text-align: right; }
}
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { margin: 0; color: #1a1a1a; font-family: "Liberation Sans", Arial, Helvetica, sans-serif; font-size: 9pt; line-height: 1.3; word-wrap: break-word; }
h1, h2, .laboratory, .subject, .verdict .word, .formulas { font-family: "Liberation Serif", "Times New Roman", serif; }
h1, h2, .laboratory { color: #14375a; }
h1 { margin: 0; font-size: 21pt; line-height: 1.1; }
h2 { margin: 16pt 0 6pt; padding-bottom: 2pt; border-bottom: 0.75pt solid #14375a; font-size: 13pt; page-break-after: avoid; }
h3 { margin: 10pt 0 3pt; font-size: 9.5pt; page-break-after: avoid; }
p { margin: 4pt 0; }
ul { margin: 3pt 0; padding-left: 13pt; }
li { margin: 2pt 0; white-space: pre-wrap; }
sub, sup { font-size: 70%; line-height: 0; }
small { display: block; color: #4a4a4a; font-family: "Liberation Sans", Arial, Helvetica, sans-serif; font-size: 7.5pt; font-weight: normal; line-height: 1.2; }
table { width: 100%; border-collapse: collapse; }
tr, .whole, .formulas { page-break-inside: avoid; }
th, td { padding: 0; text-align: left; vertical-align: top; }

.letterhead { table-layout: fixed; border-bottom: 1.5pt solid #14375a; }
.letterhead td { padding-bottom: 5pt; vertical-align: middle; }
.letterhead .logo { width: 40mm; text-align: right; }
.logo img { max-width: 38mm; max-height: 17mm; }
.laboratory { font-size: 13pt; font-weight: bold; line-height: 1.15; }
.draft { padding: 4pt 8pt; border: 0.75pt solid #555; text-align: center; }
.draft b { margin-right: 6pt; letter-spacing: 2pt; }
.title { margin: 11pt 0 9pt; text-align: center; }
.title p { margin: 2pt 0; }
.subject { font-size: 14pt; font-weight: bold; line-height: 1.15; }
.verdict table { table-layout: fixed; }
.verdict { border: 1pt solid #14375a; background: #eef3f8; }
.verdict td { padding: 6pt 9pt; vertical-align: middle; }
.verdict .word { width: 39%; color: #14375a; font-size: 16pt; font-weight: bold; line-height: 1.1; }
.verdict.fail, .verdict.incomplete { border: 2.5pt solid #9c1c1c; background: #fbf1f0; }
.verdict.fail .word, .verdict.incomplete .word { color: #9c1c1c; }
.warning { margin: 3pt 0; padding: 1pt 0 1pt 6pt; border-left: 2.5pt solid #9c1c1c; font-size: 8.5pt; }
.statements { margin-top: 6pt; font-size: 7.5pt; line-height: 1.25; }
.approval { table-layout: fixed; margin-top: 8pt; }
.approval td { padding-right: 10pt; vertical-align: bottom; }
.approval .position { width: 46%; }
.approval small { padding-top: 1pt; border-top: 0.5pt solid #1a1a1a; }
.approval .room td { height: 8mm; }
.seal { margin-top: 7pt; color: #4a4a4a; font-size: 7.5pt; }
.details { page-break-before: always; }
.details h2.first { margin-top: 0; }

.wide { margin: 7pt 0; }
.details .wide { margin-bottom: 10pt; }
.caption { margin: 0 0 3pt; font-size: 8.5pt; page-break-after: avoid; }
.data { border-top: 1pt solid #14375a; border-bottom: 1pt solid #14375a; font-size: 8.5pt; line-height: 1.2; word-wrap: normal; -fs-table-paginate: paginate; }
.data th { padding: 3pt 3.5pt; border-bottom: 0.5pt solid #14375a; font-size: 7.5pt; vertical-align: bottom; }
.data td { padding: 2.2pt 3.5pt; border-top: 0.4pt solid #d0d5da; }
.data .number { text-align: right; }
.details .data th.number { width: 11.5%; }
.details .few th.number { width: 18%; }
.data td.number, .data td.unbroken { white-space: nowrap; }
.data td.number + td.text, .data th.number + th.text { padding-left: 9pt; }
.data .text small { max-width: 48mm; word-wrap: break-word; }
.data .unbroken small { max-width: none; }
.front .data td { vertical-align: baseline; }
.front .data td.number + td.text, .front .data th.number + th.text { padding-left: 12pt; }
.front .data td.strong { font-size: 11.5pt; line-height: 1.05; }
.strong, .bad { font-weight: bold; }
.bad, .bad small { color: #9c1c1c; }
.fields { table-layout: fixed; margin: 6pt 0; font-size: 8.5pt; line-height: 1.2; }
.fields th, .fields td { padding: 2pt 0; border-bottom: 0.4pt solid #d0d5da; }
.fields th { width: 40%; padding-right: 8pt; color: #4a4a4a; font-weight: normal; }
.code, .command { font-family: "Liberation Mono", "Courier New", monospace; font-size: 7.5pt; }
.command { margin: 2pt 0; padding: 3pt 5pt; background: #f2f4f6; }
.command span { display: inline-block; max-width: 100%; vertical-align: top; }
.formulas { margin: 4pt 0; font-size: 11pt; }
.formulas td { padding: 1pt 0 1pt 12pt; vertical-align: baseline; }
.formulas .what { font-family: "Liberation Sans", Arial, Helvetica, sans-serif; font-size: 8.5pt; text-align: right; }
.figure { margin: 9pt 0; }
.figure svg { display: inline-block; vertical-align: top; }
.figure .caption { margin: 2pt 0 0; page-break-after: auto; }
.end { margin-top: 14pt; padding-top: 4pt; border-top: 1.5pt solid #14375a; font-weight: bold; text-align: center; page-break-before: avoid; }

.open .title { margin: 18pt 0 14pt; }
.open .subject { margin-top: 6pt; font-size: 15pt; }
.open .wide, .open .fields { margin: 10pt 0; }
.open .approval { margin-top: 14pt; }
.roomy .title { margin: 24pt 0 18pt; }
.roomy h1 { margin-bottom: 5pt; font-size: 23pt; }
.roomy .subject { margin-top: 9pt; font-size: 17pt; }
.roomy .verdict td { padding: 10pt 11pt; }
.roomy .verdict .word { font-size: 19pt; }
.roomy .wide, .roomy .fields { margin: 13pt 0; }
.roomy .data td, .roomy .fields th, .roomy .fields td { padding-top: 4pt; padding-bottom: 4pt; }
.roomy .data td.strong { font-size: 14pt; }
.roomy .statements { font-size: 8.5pt; }
.roomy .approval { margin-top: 20pt; }
.roomy .approval .room td { height: 12mm; }
.roomy .seal { margin-top: 14pt; }

@media screen {
  body { background: #e6e9ed; }
  .front, .details { box-sizing: border-box; max-width: 210mm; margin: 14px auto; padding: 14mm 16mm; background: #fff; box-shadow: 0 1px 4px #aab; }
  .wide { overflow-x: auto; }
  svg { max-width: 100%; height: auto; }
}
@media screen and (max-width: 600px) {
  .front, .details { margin: 0 0 10px; padding: 14px; }
  .verdict table, .verdict tbody, .verdict tr, .verdict td { display: block; box-sizing: border-box; }
  .verdict .word { width: auto; }
  .letterhead .logo { width: 30%; }
  .logo img { max-width: 100%; }
}
@media screen and (min-width: 1100px) {
  body { zoom: 1.2; }
}

/* A font that stands in for an absent one is scaled to the same width of a digit, so that the tables still fit. */
body, small, .formulas .what { font-size-adjust: ch-width 0.556; }
h1, h2, .laboratory, .subject, .verdict .word, .formulas { font-size-adjust: ch-width 0.5; }
.code, .command { font-size-adjust: ch-width 0.6; }
@supports not (font-size-adjust: ch-width 0.5) {
  .data th, .data td.text { overflow-wrap: anywhere; }
}
.item { display: inline-block; }
.data td.listing { padding-top: 0; padding-bottom: 0; border-top: none; font-size: 7.5pt; }
.data td.code.listing { width: 100%; white-space: pre; }
.data td.long { width: 68%; }
.data td.inputs { width: 42%; }
.data td.long small, .data td.inputs small { max-width: none; }

.close .title { margin: 6pt 0 5pt; }
.close h1 { font-size: 18pt; }
.close .verdict td { padding: 3pt 8pt; }
.close .wide, .close .fields { margin: 4pt 0; }
.close .data td { padding-top: 1.2pt; padding-bottom: 1.2pt; }
.close .warning { margin: 2pt 0; padding-top: 0; padding-bottom: 0; line-height: 1.2; }
.close .fields th, .close .fields td { padding-top: 1pt; padding-bottom: 1pt; }
.close .approval, .close .seal { margin-top: 4pt; }
.dense .subject { font-size: 12pt; }
.dense .verdict .word { font-size: 14pt; }
.dense .data td.strong { font-size: 10pt; }
.dense .warning, .dense .fields { font-size: 7.5pt; line-height: 1.15; }
.dense .fields th { width: 37%; }
.dense small, .dense .statements { font-size: 7pt; line-height: 1.15; }
.dense .approval .room td { height: 6mm; }
.packed .title { margin: 4pt 0 3pt; }
.packed h1 { font-size: 16pt; }
.packed .laboratory, .packed .subject { font-size: 11pt; }
.packed .data, .packed .approval { font-size: 7.5pt; }
.packed .data td { padding-top: 0.5pt; padding-bottom: 0.5pt; }
.packed .verdict td { font-size: 8pt; line-height: 1.15; }
.packed .verdict .word { width: 30%; font-size: 13pt; }
.packed .fields th, .packed .fields td { padding-top: 0.5pt; padding-bottom: 0.5pt; }
</style>
</head>
<body>
<#-- Labels and values. A list of ranges breaks only between its items. -->
<#macro fields block>
<table class="fields">
<#list block.rows as row>
<tr><th scope="row">${say(row.label)}</th><td class="${row.value.style}"><#if row.value.style?ends_with(" items")><#list row.value.text?split("; ") as item><span class="item">${item}<#sep>;</#sep></span><#sep> </#list><#if row.value.note != ""><small>${say(row.value.note)}</small></#if><#else><@value row.value/></#if></td></tr>
</#list>
</table>
</#macro>
<#-- The first page is set more openly when it has little to hold, and more densely when it has much. -->
<#assign lines = 2.2 * results.rows?size + (subject?length + 2 * laboratory.name?length) / 60 + draft?then(0, 3)>
<#list identity.rows as row><#assign lines += 1 + (row.value.text?length / 70)?floor + (row.value.note?length / 85)?ceiling * 0.7></#list>
<#list warnings as warning><#assign lines += 0.3 + (warning?length / 110)?ceiling * 0.8></#list>
<#assign lines += (statements?join(" ")?length - 300) / 150 * 0.8 + (verdict.explanation?length - 150) / 65>
<div class="front<#if lines lte 27> open</#if><#if lines lte 20> roomy</#if><#if lines gt 32> close</#if><#if lines gt 39> dense</#if><#if lines gt 46> packed</#if>">
<table class="letterhead"><tr>
<td>
<#if draft>
<div class="draft"><b>${say(words.draft)}</b> ${say(words.draft_because)}</div>
<#else>
<small>${say(words.laboratory)}</small>
<div class="laboratory">${laboratory.name}</div>
<#if laboratory.address != ""><small>${laboratory.address}</small></#if>
<#if laboratory.accreditation != ""><small>${say(words.accreditation)}: ${laboratory.accreditation}</small></#if>
</#if>
</td>
<#if logo != ""><td class="logo"><img src="${logo}" alt=""></td></#if>
</tr></table>
<div class="title">
<h1 data-shows="title">${title}</h1>
<p>${words.number} <b>${number}</b> ${words.dated} ${date}<#if replaces != "">. ${say(words.replaces)} ${replaces}</#if></p>
<p class="subject">${subject}</p>
</div>
<div class="verdict ${verdict.id}"><table><tr>
<td class="word"><small>${say(words.verdict)}</small><span data-shows="verdict">${verdict.text}</span></td>
<td>${say(verdict.explanation)}</td>
</tr></table></div>
<@table results/>
<#list warnings as warning>
<p class="warning">${say(warning)}</p>
</#list>
<@fields identity/>
<p class="statements"><#list statements as statement>${say(statement)}<#sep> </#list></p>
<div class="whole">
<table class="approval">
<tr><td class="position"><b>${say(words.approved)}</b></td><td></td><td></td></tr>
<tr class="room"><td>${laboratory.approverPosition}</td><td></td><td>${laboratory.approverName}</td></tr>
<tr><td><small>${say(words.position)}</small></td><td><small>${say(words.signature)}</small></td><td><small>${say(words.name)}</small></td></tr>
</table>
<p class="seal">${say(words.record)} <span class="code" data-shows="record-sha256">${recordSha256}</span></p>
</div>
</div>
<div class="details">
<#list sections as section>
<#-- A title stays with its first block, and a heading with the block under it. -->
<#assign open = true>
<div class="whole">
<h2 id="${section.id}"<#if section?is_first> class="first"</#if>>${section?counter}&nbsp; ${say(section.title)}</h2>
<#list section.blocks as block>
<#if block.kind == "heading" && !open><#assign open = true><div class="whole"></#if>
<#if open && (block.items![])?size gt 10><#assign open = false></div></#if>
<@show block/>
<#if open && (block?is_last || (block.kind != "heading" && block.kind != "paragraph"))><#assign open = false></div></#if>
</#list>
</#list>
<p class="end">${say(words.end)}</p>
</div>
</body>
</html>
