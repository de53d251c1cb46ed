@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%f"
:start
"%JAVA%" -XX:MaxRAMPercentage=75 -Djava.awt.headless=true %JAVA_OPTS% -jar "%LAUNCHER%" %*
if %errorlevel%==23 goto start
if %errorlevel%==24 goto start
exit /b %errorlevel%
