@echo off
rem Runs Tailcast from the bin folder of a distribution. Honours JAVA_HOME, JAVA_OPTS,
rem and TAILCAST_LANGUAGES, a class path of more languages.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Only Java 17 and newer can load the main class.
"%JAVA%" --dry-run -cp "%~dp0..\lib\tailcast.jar" org.tailcast.cli.Main >nul 2>nul
if errorlevel 1 (
  echo tailcast: Java 17 or newer is needed; install it, or correct JAVA_HOME 1>&2
  exit /b 2
)

rem A program has one thread, and the serial collector has the cheapest write barrier.
set "COLLECTOR=-XX:+UseSerialGC"
set "OPTIONS=-%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "OPTIONS=%OPTIONS:"=%"
if not "%OPTIONS:GC =%"=="%OPTIONS%" set "COLLECTOR="

set "JARS=%~dp0..\lib\tailcast.jar"
if defined TAILCAST_LANGUAGES set "JARS=%JARS%;%TAILCAST_LANGUAGES%"

"%JAVA%" --enable-native-access=ALL-UNNAMED -Xlog:disable -XX:-UsePerfData -XX:MaxRecursiveInlineLevel=2 %COLLECTOR% %JAVA_OPTS% -cp "%JARS%" org.tailcast.cli.Main %*
exit /b %errorlevel%
