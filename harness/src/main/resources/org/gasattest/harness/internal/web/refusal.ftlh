<#macro content><h1>${say("refused.title")}</h1><p>${reason}</p></#macro>
<#if admitted>
<@page say("refused.title") ""><@content/><p><a href="/">${say("nav.jobs")}</a></p></@page>
<#else>
<!DOCTYPE html>
<html lang="${words.language().id()}"><head><meta charset="utf-8"><title>gasattest</title></head><body><@content/></body></html>
</#if>
