@echo off
rem Starts Arboretum on Windows. Keep this file beside arboretum.jar, and add its folder to the PATH.
rem   JAVA_HOME       the Java to use, if not the one on the PATH
rem   ARBORETUM_OPTS  options for Java, such as -Xmx4g for more memory

rem A path may hold any sign, so every path stands in quotes, outside brackets, and with delayed expansion off.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
call :find_jar
if not exist "%arboretum_jar%" goto no_jar

if not defined JAVA_HOME goto search_path
set "arboretum_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%arboretum_java%" goto run
>&2 echo warning: JAVA_HOME is wrong: there is no "%arboretum_java%". Arboretum looks for Java on the PATH instead.

:search_path
set "arboretum_java="
for %%J in (java.exe) do set "arboretum_java=%%~$PATH:J"
if not defined arboretum_java goto no_java

:run
rem The jar makes the class-data archive, and makes it again when it is stale. The size of java.exe tells Javas apart.
set "arboretum_archive="
set "arboretum_sharing="
if not defined LOCALAPPDATA goto launch
for %%J in ("%arboretum_java%") do set "arboretum_archive=%LOCALAPPDATA%\arboretum\classes-@BUILD@-%%~zJ.jsa"
if not exist "%arboretum_archive%" goto launch
rem Java would report a stale archive on standard output. Java 8 lacks both options, and must be told that it is too old.
set arboretum_sharing="-XX:SharedArchiveFile=%arboretum_archive%" -Xlog:disable
if not defined ARBORETUM_OPTS set arboretum_sharing=%arboretum_sharing% -XX:+IgnoreUnrecognizedVMOptions

:launch
rem PowerShell drops the quotes round a link, and cmd.exe then cuts the link at its first ampersand. The jar reads the
rem whole line from this variable. If it had to, it adds 100 to its status, and the rest of the line must not run.
setlocal EnableDelayedExpansion
set "ARBORETUM_CMD_LINE=!CMDCMDLINE!"
setlocal DisableDelayedExpansion
"%arboretum_java%" %arboretum_sharing% -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Darboretum.launcher=true "-Darboretum.archive=%arboretum_archive%" %ARBORETUM_OPTS% -jar "%arboretum_jar%" %*
if %ERRORLEVEL% equ 100 exit 0
if %ERRORLEVEL% equ 101 exit 1
if %ERRORLEVEL% equ 102 exit 2
exit /b %ERRORLEVEL%

:find_jar
rem Outside a subroutine, cmd.exe can give the wrong folder for a launcher that was named in quotes.
set "arboretum_jar=%~dp0arboretum.jar"
exit /b 0

:no_jar
>&2 echo error: "%arboretum_jar%" is missing. Unpack the whole zip, and keep the arboretum folder together.
exit /b 1

:no_java
>&2 echo error: Arboretum needs Java 17 or later, and no Java was found. Install it, for example from https://adoptium.net, and try again.
exit /b 1
