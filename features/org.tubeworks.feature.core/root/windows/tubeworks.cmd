@echo off
rem Starts Tubeworks: the workbench without arguments, else the command line.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.tubeworks.launcher_*.jar") do set "launcher=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "framework=%%~j"
"%java%" %TUBEWORKS_JAVA_OPTIONS% "-Dtubeworks.home=%~dp0." -cp "%launcher%;%framework%" org.tubeworks.launcher.internal.Main %*
exit /b %errorlevel%
