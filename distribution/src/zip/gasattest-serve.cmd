@echo off
rem Opens the laboratory's page on a double click. The jobs lie outside this folder, so that they outlive an upgrade.
setlocal EnableExtensions DisableDelayedExpansion
title gasattest
rem The console of a Russian Windows has code page 866.
if not defined GASATTEST_LANG chcp | "%SystemRoot%\System32\findstr.exe" 866 >nul && set "GASATTEST_LANG=ru"
if not exist "%~dp0gasattest.cmd" goto not_unpacked
call "%~dp0gasattest.cmd" serve --dir "%USERPROFILE%\gasattest-jobs" %*
if errorlevel 1 pause
exit /b

:not_unpacked
>&2 echo error: gasattest.cmd is not beside this script. Unpack the whole zip.
pause
exit /b 3
