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
set "GASATTEST_FLAGS=-XX:+DisplayVMOutputToStderr -Xlog:all=off -Xlog:all=warning:stderr"

rem Java refuses two collectors, so each choice below is left out where the user's options may make it too.
call :options_mention "@ -XX:Flags OptionsFile" && goto start
rem This heap starts small and grows only with what is kept. Its upper limit stays Java's own.
call :options_mention "GC -Xms -Xmn -Xmx Heap RAM NewSize" || set "GASATTEST_FLAGS=%GASATTEST_FLAGS% -XX:+UseSerialGC -Xms128m"

rem Only short calculations use the archive, so whatever makes or checks a certificate runs from the jar alone.
if "%~1"=="dew" goto use_archive
if "%~1"=="volume" goto use_archive
if not "%~1"=="calc" if not "%~1"=="convert" if not "%~1"=="methods" goto start

rem The optimising compiler repays its work only over many states. SHIFT leaves the whole list of arguments as it is.
:next_argument
shift /1
set "GASATTEST_WORD=.%~1 "
if not "%GASATTEST_WORD:--points=%"=="%GASATTEST_WORD%" goto use_archive
if not "%GASATTEST_WORD:..=%"=="%GASATTEST_WORD%" goto use_archive
if not "%GASATTEST_WORD%"==". " goto next_argument
call :options_mention "Tiered" || set "GASATTEST_FLAGS=%GASATTEST_FLAGS% -XX:TieredStopAtLevel=1"

:use_archive
call :options_mention "-Xshare Share Archive AOT" && goto start
call :prepare_archive <nul >nul 2>&1 || goto start
rem Java does without an archive that is damaged or not its own, and that is no news for the user.
"%GASATTEST_JAVA%" %GASATTEST_FLAGS% "-XX:SharedArchiveFile=%GASATTEST_DATA%\windows.jsa" -XX:+VerifySharedSpaces -XX:-UsePerfData -Xlog:all=off:stderr %JAVA_OPTS% -jar "%GASATTEST_JAR%" %*
exit /b %ERRORLEVEL%

:start
rem The console's code page is left alone: gasattest writes to a console in whichever it has.
"%GASATTEST_JAVA%" %GASATTEST_FLAGS% %JAVA_OPTS% -jar "%GASATTEST_JAR%" %*
exit /b %ERRORLEVEL%

rem Succeeds if a variable of Java's options holds any of these words.
:options_mention
if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS exit /b 1
set | "%SystemRoot%\System32\findstr.exe" /b /i /l "JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | "%SystemRoot%\System32\findstr.exe" /l %1 >nul
exit /b %ERRORLEVEL%

rem A class-data archive holds classes as already parsed, for one jar and one Java. The stamp says which.
rem It is written even if Java makes no archive, so that the attempt is not repeated. Succeeds if there is an archive.
:prepare_archive
for %%F in ("%GASATTEST_JAR%") do set "GASATTEST_DATA=%%~dpFclass-data"
set "GASATTEST_NEW=%GASATTEST_DATA%\%RANDOM%-%RANDOM%"
if not exist "%GASATTEST_DATA%" mkdir "%GASATTEST_DATA%"
"%GASATTEST_JAVA%" -fullversion 2>"%GASATTEST_NEW%.txt"
if not exist "%GASATTEST_NEW%.txt" exit /b 1
for %%F in ("%GASATTEST_JAR%") do >>"%GASATTEST_NEW%.txt" echo %%~zF %%~tF "%%~fF"
"%SystemRoot%\System32\fc.exe" /b "%GASATTEST_NEW%.txt" "%GASATTEST_DATA%\windows.txt" && goto archive_prepared
del /f "%GASATTEST_DATA%\windows.jsa"
"%GASATTEST_JAVA%" "-XX:DumpLoadedClassList=%GASATTEST_NEW%.list" -jar "%GASATTEST_JAR%" calc --method gost-30319.3-96 --gas methane=93,CO2=2,propane=4.9,n_hexane=0.1 --p 90bar --T 250,300 --error p=1
"%GASATTEST_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%GASATTEST_NEW%.list" "-XX:ErrorFile=%GASATTEST_NEW%.log" "-XX:SharedArchiveFile=%GASATTEST_NEW%.jsa" -cp "%GASATTEST_JAR%" && move /y "%GASATTEST_NEW%.jsa" "%GASATTEST_DATA%\windows.jsa"
move /y "%GASATTEST_NEW%.txt" "%GASATTEST_DATA%\windows.txt"

:archive_prepared
del /f "%GASATTEST_NEW%.txt" "%GASATTEST_NEW%.list" "%GASATTEST_NEW%.log" "%GASATTEST_NEW%.jsa"
if exist "%GASATTEST_DATA%\windows.jsa" exit /b 0
exit /b 1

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
