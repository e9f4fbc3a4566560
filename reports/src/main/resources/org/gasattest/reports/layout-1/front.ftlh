</style>
</head>
<body>
<#macro fields block>
<table class="fields">
<#list block.rows as row>
<tr><th scope="row">${say(row.label)}</th><td class="${row.value.style}"><@value row.value/></td></tr>
</#list>
</table>
</#macro>
<#-- The first page is set more openly when it has little to hold. -->
<#assign lines = 2 * results.rows?size + identity.rows?size + 2 * warnings?size + (subject?length + 2 * laboratory.name?length) / 60 + draft?then(0, 3)>
<div class="front<#if lines lte 28> open</#if><#if lines lte 18> roomy</#if>">
