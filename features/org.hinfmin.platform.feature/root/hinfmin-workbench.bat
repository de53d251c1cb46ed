@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%f"
:start
rem Sirius's diagram editor does not open without AWT's clipboard.
set "HEADLESS=true"
if exist "%~dp0plugins\org.eclipse.sirius.diagram.ui_*" set "HEADLESS=false"
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:G1HeapRegionSize=1m -XX:FreqInlineSize=50 -Djava.awt.headless=%HEADLESS% -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -jar "%LAUNCHER%" %*
if %errorlevel%==23 goto start
if %errorlevel%==24 goto start
exit /b %errorlevel%
