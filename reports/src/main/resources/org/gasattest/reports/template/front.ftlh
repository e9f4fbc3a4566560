
/* A font that stands in for an absent one is scaled to the same width of a digit, so that the tables still fit. */
body, small, .formulas .what { font-size-adjust: ch-width 0.556; }
h1, h2, .laboratory, .subject, .verdict .word, .formulas { font-size-adjust: ch-width 0.5; }
.code, .command { font-size-adjust: ch-width 0.6; }
@supports not (font-size-adjust: ch-width 0.5) {
  .data th, .data td.text { overflow-wrap: anywhere; }
}
.data td.listing { padding-top: 0; padding-bottom: 0; border-top: none; font-size: 7.5pt; }
.data td.code.listing { width: 100%; white-space: pre; }
.data td.long { width: 68%; }
.data td.long small { max-width: none; }

.dense .title { margin: 6pt 0 5pt; }
.dense h1 { font-size: 17pt; }
.dense .subject { font-size: 12pt; }
.dense .verdict td { padding: 3pt 8pt; }
.dense .verdict .word { font-size: 14pt; }
.dense .wide, .dense .fields { margin: 4pt 0; }
.dense .data td { padding-top: 1.2pt; padding-bottom: 1.2pt; }
.dense .data td.strong { font-size: 10pt; }
.dense .warning { margin: 2pt 0; padding-top: 0; padding-bottom: 0; font-size: 7.5pt; line-height: 1.2; }
.dense .fields { font-size: 7.5pt; line-height: 1.15; }
.dense .fields th { width: 37%; }
.dense .fields th, .dense .fields td { padding-top: 1pt; padding-bottom: 1pt; }
.dense small, .dense .statements { font-size: 7pt; line-height: 1.15; }
.dense .approval { margin-top: 4pt; }
.dense .approval .room td { height: 6mm; }
.dense .seal { margin-top: 4pt; }
</style>
</head>
<body>
<#-- The first page is set more openly when it has little to hold, and more densely when it has much. -->
<#assign lines = 2.2 * results.rows?size + (subject?length + 2 * laboratory.name?length) / 60 + draft?then(0, 3)>
<#list identity.rows as row><#assign lines += 1 + (row.value.text?length / 70)?floor + (row.value.note?length / 85)?ceiling * 0.7></#list>
<#list warnings as warning><#assign lines += 0.3 + (warning?length / 110)?ceiling * 0.8></#list>
<div class="front<#if lines lte 29> open</#if><#if lines lte 20> roomy</#if><#if lines gt 34> dense</#if>">
