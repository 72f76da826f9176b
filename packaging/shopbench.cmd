@echo off
rem Runs the Shopbench that lies beside this script. JAVA_OPTS goes to Java. Not tested on Windows.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%~dp0Shopbench.cfg" set "java=%~dp0..\runtime\bin\java"
"%java%" "@%~dp0jvm-options" %JAVA_OPTS% -jar "%~dp0shopbench.jar" %*
exit /b %ERRORLEVEL%
