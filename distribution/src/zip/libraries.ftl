Libraries in gasattest.jar
==========================

The build makes this list from each library's own POM. Their classes are bundled unchanged, and
the source of each is published under the same Maven coordinates. The licence and notice files
that they carry are in the jar, under META-INF.

The constants of AGA8 DETAIL and GERG-2008 come from the AGA8 distribution of NIST. Its notice is
META-INF/NOTICE-NIST-AGA8.txt in the jar.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
<#list library.licenses as licence>
    Licence: ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
<#if library.url??>
    Home:    ${library.url}
</#if>
</#list>
