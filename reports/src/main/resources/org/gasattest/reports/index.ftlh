<#macro numeral text><#if text?contains("E")>${text?keep_before("E")}×10<sup>${text?keep_after("E")}</sup><#else>${text}</#if></#macro>
<title>${title}</title>
<style>
@page { size: A4; margin: 14mm; }
body { max-width: 62em; margin: 0 auto; padding: 1.5em 1em; color: #1a1a1a; font: 14px/1.35 "Liberation Sans", Arial, Helvetica, sans-serif; }
h1, h2 { color: #14375a; font-family: "Liberation Serif", "Times New Roman", serif; }
h1 { margin: 0; padding-bottom: 0.2em; border-bottom: 2px solid #14375a; font-size: 2em; }
h2 { margin: 1.5em 0 0.4em; font-size: 1.35em; break-after: avoid; }
a { color: #0b4f8a; font-weight: bold; }
sup { font-size: 70%; line-height: 0; }
small { display: block; color: #4a4a4a; font-size: 0.82em; font-weight: normal; }
.wide { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; border-top: 1.5px solid #14375a; border-bottom: 1.5px solid #14375a; }
tr { break-inside: avoid; }
th, td { padding: 0.35em 0.5em; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid #14375a; font-size: 0.85em; vertical-align: bottom; }
td { border-top: 1px solid #d0d5da; }
td:first-child { width: 30%; min-width: 11em; overflow-wrap: anywhere; }
.number { text-align: right; }
th.number { width: 7%; }
td.number, td.unbroken { white-space: nowrap; }
.number + .text { padding-left: 1.5em; }
.strong, .bad { font-weight: bold; }
.bad, .bad small { color: #9c1c1c; }
@media print { body { padding: 0; font-size: 8pt; } }
</style>
</head>
<body>
<h1>${title}</h1>
<p>${introduction}</p>
<#list listings as listing>
<h2>${listing.table.caption}</h2>
<div class="wide"><table>
<thead><tr><#list listing.table.headings as cell><th class="${cell.style}" scope="col">${cell.text}</th></#list></tr></thead>
<tbody>
<#list listing.table.rows as row>
<tr><#list row as cell><td class="${cell.style}"><#if cell?is_first><a href="${listing.links[row?index]}">${cell.text}</a><#elseif cell.style?starts_with("number")><@numeral cell.text/><#else>${cell.text}</#if><#if cell.note != ""><small>${cell.note}</small></#if></td></#list></tr>
</#list>
</tbody>
</table></div>
<#if listing?is_first><p><small>${symbols?join("; ")}</small></p></#if>
</#list>
</body>
</html>
