@echo off
rem Starts Backlit on the Java in runtime\, in JAVA_HOME or on the PATH. BACKLIT_OPTS adds options for the JVM.
setlocal
for %%i in ("%~dp0..") do set "BACKLIT_HOME=%%~fi"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%BACKLIT_HOME%\runtime\bin\java.exe" set "JAVA=%BACKLIT_HOME%\runtime\bin\java.exe"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo backlit: no Java was found; install Java 17 or newer, and put it on the PATH or set JAVA_HOME 1>&2
    exit /b 2
)
"%JAVA%" -XshowSettings:properties -version 2>&1 | findstr /r /c:"java.specification.version = 1[7-9]" /c:"java.specification.version = [2-9][0-9]" >nul
if errorlevel 1 (
    echo backlit: this Java is too old; install Java 17 or newer, or set JAVA_HOME to one 1>&2
    exit /b 2
)

set "OPTIONS=-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Dguice_bytecode_gen_option=DISABLED"
set "MODULES=%BACKLIT_HOME%\lib"
if "%~1"=="gui" set "MODULES=%MODULES%;%BACKLIT_HOME%\lib\gui"
if "%~1"=="gui" set "OPTIONS=%OPTIONS% -Xms96m -Xmx1g --enable-native-access=javafx.graphics -Dsun.misc.unsafe.memory.access=allow"

"%JAVA%" %OPTIONS% "-Dbacklit.home=%BACKLIT_HOME%" %BACKLIT_OPTS% -p "%MODULES%" -m dev.backlit.cli/dev.backlit.cli.Main %*
exit /b %errorlevel%
