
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
.data td.long small { max-width: none; }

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
<div class="front<#if lines lte 29> open</#if><#if lines lte 20> roomy</#if><#if lines gt 34> close</#if><#if lines gt 41> dense</#if>">
