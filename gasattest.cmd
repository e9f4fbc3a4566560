@echo off
rem Runs gasattest. In a source tree it first builds the jar, if that is missing or older than the sources.
rem No path or argument is expanded inside brackets, where a bracket of its own would end the block.
setlocal EnableExtensions DisableDelayedExpansion
call :find_home

set "GASATTEST_JAVA=java.exe"
if not defined JAVA_HOME goto check_java
set "GASATTEST_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check_java
"%GASATTEST_JAVA%" -fullversion <nul >nul 2>&1 || goto no_java
rem Versions 1.x and 9 to 16 are too old.
"%GASATTEST_JAVA%" -fullversion <nul 2>&1 | "%SystemRoot%\System32\findstr.exe" /r /c:"version .1[0-6]*[^0-9]" /c:"version .9" >nul && goto no_java

set "GASATTEST_JAR=%GASATTEST_HOME%gasattest.jar"
if not exist "%GASATTEST_HOME%pom.xml" goto run

set "GASATTEST_JAR=%GASATTEST_HOME%target\gasattest.jar"
set "GASATTEST_LOG=%GASATTEST_HOME%target\build.log"
rem The log is removed after a good build, so one that was cut short is done again.
if exist "%GASATTEST_LOG%" goto build
if not exist "%GASATTEST_JAR%" goto build
powershell.exe -NoProfile -NonInteractive -Command "$ErrorActionPreference = 'Stop'; Set-Location -LiteralPath $env:GASATTEST_HOME; $built = (Get-Item target\gasattest.jar).LastWriteTimeUtc; $trees = @(Get-Item *\src\main); $all = @(Get-Item pom.xml, *\pom.xml) + $trees + @($trees | Get-ChildItem -Recurse); exit @($all | Where-Object { $_.LastWriteTimeUtc -gt $built }).Count" <nul >nul 2>&1 && goto run

:build
where.exe /q mvn || goto no_maven
>&2 echo Building gasattest...
pushd "%GASATTEST_HOME%" || goto build_failed
if not exist target mkdir target
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package <nul >target\build.log 2>&1
set "GASATTEST_STATUS=%ERRORLEVEL%"
popd
if not "%GASATTEST_STATUS%"=="0" goto build_failed
del "%GASATTEST_LOG%"

:run
if not exist "%GASATTEST_JAR%" goto no_jar
rem The console's code page is left alone: gasattest writes to a console in whichever it has.
"%GASATTEST_JAVA%" %JAVA_OPTS% -jar "%GASATTEST_JAR%" %*
exit /b %ERRORLEVEL%

rem Only in a subroutine is the script's own folder right when it was called, in quotes, through the PATH.
:find_home
set "GASATTEST_HOME=%~dp0"
exit /b 0

:no_java
>&2 echo error: Java 17 or later is needed: put it on the PATH, or set JAVA_HOME
exit /b 3

:no_maven
>&2 echo error: the jar must be built first, and Maven (mvn) is not on the PATH
exit /b 3

:no_jar
>&2 echo error: gasattest.jar is not beside the launcher. Unpack the whole zip.
exit /b 3

:build_failed
if exist "%GASATTEST_LOG%" >&2 type "%GASATTEST_LOG%"
>&2 echo error: the build failed
exit /b 3
