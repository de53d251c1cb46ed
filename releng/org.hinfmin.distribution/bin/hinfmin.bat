@echo off
rem Starts HinfMin. JAVA_HOME chooses the JVM, and JAVA_OPTS adds to its options.
setlocal
for %%h in ("%~dp0..") do set "HINFMIN_HOME=%%~fh"
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if exist "%JAVA%" goto found
echo hinfmin: Java was not found. Install Java 17 or later, or set JAVA_HOME to its folder. 1>&2
exit /b 2

:found
rem The serial collector leaves the cores to the solver, unless the user has chosen another.
set "COLLECTOR=-XX:+UseSerialGC -XX:MaxNewSize=64m -XX:PretenureSizeThreshold=2m -XX:MinHeapFreeRatio=30"
set "CHOSEN=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "CHOSEN=%CHOSEN:"=%"
if not "%CHOSEN:GC =%"=="%CHOSEN%" set "COLLECTOR="
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow ^
  --enable-native-access=ALL-UNNAMED -XX:FreqInlineSize=50 ^
  -XX:Tier3BackEdgeThreshold=1000 -XX:Tier0BackedgeNotifyFreqLog=8 %COLLECTOR% %JAVA_OPTS% ^
  -cp "%HINFMIN_HOME%\lib\launcher.jar;%HINFMIN_HOME%\bundles\*;%HINFMIN_HOME%\lib\equinox.jar" ^
  org.hinfmin.launcher.Launcher "%HINFMIN_HOME%\bundles" %*
exit /b %errorlevel%
