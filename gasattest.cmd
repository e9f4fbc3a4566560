@echo off
rem Runs gasattest. In a source tree it first builds the jar, if that is missing or older than the sources.
rem Its copy named gasattest-serve.cmd opens the laboratory's page on a double click.
rem No path or argument is expanded inside brackets or after CALL, where cmd would parse it once more.
rem Commands are not chained on their status, since Wine, where this is tested, ignores that.
rem The file is in code page 866, which has both alphabets.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "GASATTEST_WINDOW="
set "GASATTEST_CODE_PAGE="
call :find_home

rem Java's command line loses the letters that the system's code page lacks, so the arguments go by the environment.
rem They go word by word too, so that gasattest can tell if cmd has taken a sign out of the line.
set GASATTEST_LINE=%*
set GASATTEST_COUNT=0
:next_word
set /a GASATTEST_COUNT+=1
set "GASATTEST_WORD_%GASATTEST_COUNT%=%~1"
shift /1
if defined GASATTEST_WORD_%GASATTEST_COUNT% goto next_word

if /i not "%GASATTEST_NAME%"=="gasattest-serve" goto find_java
rem The jobs lie outside this folder, so that they outlive an upgrade.
set GASATTEST_LINE=serve --dir "%USERPROFILE%\gasattest-jobs" %*
set "GASATTEST_WINDOW=yes"
title gasattest
call :both_alphabets
rem The console of a Russian Windows has that code page already.
if not defined GASATTEST_LANG if "%GASATTEST_CODE_PAGE%"=="866" set "GASATTEST_LANG=ru"

:find_java
if not "%GASATTEST_HOME:!\=%"=="%GASATTEST_HOME%" goto bad_folder
if not "%GASATTEST_HOME:;=%"=="%GASATTEST_HOME%" goto bad_folder
rem A package's own Java goes first, since JAVA_HOME may name an old one.
set "GASATTEST_JAVA=%GASATTEST_HOME%runtime\bin\java.exe"
set "GASATTEST_JAR=%GASATTEST_HOME%gasattest.jar"
if exist "%GASATTEST_HOME%runtime" goto run

set "GASATTEST_JAVA=java.exe"
if not defined JAVA_HOME goto find_jar
set "GASATTEST_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:find_jar
rem An installed Java may not be able to spell this folder, but can spell its short name.
set "GASATTEST_JAR=%GASATTEST_SHORT_HOME%gasattest.jar"
if not exist "%GASATTEST_HOME%pom.xml" goto check_java

set "GASATTEST_JAR=%GASATTEST_SHORT_HOME%target\gasattest.jar"
set "GASATTEST_LOG=%GASATTEST_HOME%target\build.log"
rem The log is removed after a good build, so one that was cut short is done again.
if exist "%GASATTEST_LOG%" goto build
if not exist "%GASATTEST_JAR%" goto build
powershell.exe -NoProfile -NonInteractive -Command "$ErrorActionPreference = 'Stop'; Set-Location -LiteralPath $env:GASATTEST_HOME; $built = (Get-Item target\gasattest.jar).LastWriteTimeUtc; $trees = @(Get-Item *\src\main); $all = @(Get-Item pom.xml, *\pom.xml) + $trees + @($trees | Get-ChildItem -Recurse); exit @($all | Where-Object { $_.LastWriteTimeUtc -gt $built }).Count" <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" goto check_java

:build
where.exe /q mvn
if errorlevel 1 goto no_maven
>&2 echo Building gasattest...
pushd "%GASATTEST_HOME%"
if errorlevel 1 goto build_failed
if not exist target mkdir target
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package <nul >target\build.log 2>&1
set "GASATTEST_STATUS=%ERRORLEVEL%"
popd
if not "%GASATTEST_STATUS%"=="0" goto build_failed
del "%GASATTEST_LOG%"

:check_java
if not exist "%GASATTEST_JAR%" goto no_jar
"%GASATTEST_JAVA%" -fullversion <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto no_java

:run
if not exist "%GASATTEST_JAR%" goto no_jar
set "GASATTEST_FLAGS=-XX:+DisplayVMOutputToStderr -Xlog:all=off -Xlog:all=warning:stderr"
rem This heap starts small and grows only with what is kept. Java refuses two collectors, so it yields to any options.
if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "GASATTEST_FLAGS=%GASATTEST_FLAGS% -XX:+UseSerialGC -Xms128m"

rem Java gives 1 when it cannot start. With gasattest.launcher set, gasattest adds 100 to its own status.
"%GASATTEST_JAVA%" %GASATTEST_FLAGS% %JAVA_OPTS% -Dgasattest.launcher=cmd -jar "%GASATTEST_JAR%"
set "GASATTEST_STATUS=%ERRORLEVEL%"
rem This one is that of Ctrl+C.
if "%GASATTEST_STATUS%"=="130" goto leave
if %GASATTEST_STATUS% LSS 100 goto not_started
if %GASATTEST_STATUS% GTR 103 goto not_started
set /a GASATTEST_STATUS-=100

:finish
if not defined GASATTEST_WINDOW goto leave
if "%GASATTEST_STATUS%"=="0" goto leave
>&2 echo Press any key to close. Нажмите любую клавишу, чтобы закрыть окно.
pause >nul

:leave
if defined GASATTEST_CODE_PAGE chcp %GASATTEST_CODE_PAGE% <nul >nul 2>&1
exit /b %GASATTEST_STATUS%

rem Only in a subroutine is the script's own folder right when it was called, in quotes, through the PATH.
:find_home
set "GASATTEST_HOME=%~dp0"
set "GASATTEST_SHORT_HOME=%~sdp0"
set "GASATTEST_NAME=%~n0"
exit /b 0

rem The console gets its own code page back at the end.
:both_alphabets
if defined GASATTEST_CODE_PAGE exit /b 0
for /f "tokens=2 delims=:." %%P in ('chcp') do set /a GASATTEST_CODE_PAGE=%%P
if defined GASATTEST_CODE_PAGE chcp 866 <nul >nul 2>&1
exit /b 0

:bad_folder
call :both_alphabets
>&2 echo error: Java cannot run from here: a folder's name holds a semicolon, or ends with an exclamation mark. Rename that folder.
>&2 echo ошибка: Java не работает отсюда: имя папки содержит точку с запятой или кончается восклицательным знаком. Переименуйте эту папку.
goto failed

:no_java
call :both_alphabets
>&2 echo error: Java 17 or later is needed: put it on the PATH, set JAVA_HOME, or take the package that has its own Java.
>&2 echo ошибка: нужна Java 17 или новее: добавьте её в PATH, задайте JAVA_HOME или возьмите пакет со встроенной Java.
goto failed

:no_maven
call :both_alphabets
>&2 echo error: the jar must be built first, and Maven (mvn) is not on the PATH
>&2 echo ошибка: сначала нужно собрать jar, а Maven (mvn) нет в PATH
goto failed

:no_jar
call :both_alphabets
>&2 echo error: gasattest.jar is not beside the launcher. Unpack the whole archive.
>&2 echo ошибка: рядом со сценарием запуска нет gasattest.jar. Распакуйте архив целиком.
goto failed

:not_started
call :both_alphabets
>&2 echo error: Java could not run gasattest. It must be Java 17 or later. Check JAVA_OPTS, or unpack the whole archive again, into a folder with only Latin letters in its path.
>&2 echo ошибка: Java не смогла выполнить gasattest. Нужна Java 17 или новее. Проверьте JAVA_OPTS или заново распакуйте весь архив в папку, в пути к которой только латинские буквы.
goto failed

:build_failed
if exist "%GASATTEST_LOG%" >&2 type "%GASATTEST_LOG%"
call :both_alphabets
>&2 echo error: the build failed
>&2 echo ошибка: сборка не удалась

:failed
set "GASATTEST_STATUS=3"
goto finish
