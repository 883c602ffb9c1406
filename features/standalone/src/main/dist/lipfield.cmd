@echo off
rem Starts Lipfield. JAVA_HOME chooses the Java, and JAVA_OPTS adds to or overrides its options.
setlocal
set "LIB_DIR=%~dp0lib"
set "BUNDLES=%~dp0bundles"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto missing) else (where /q java || goto missing)

rem Java refuses to start with two collectors.
set "COLLECTOR=-XX:+UseSerialGC"
set JAVA_ 2>nul | findstr /r "+Use.*GC" >nul && set "COLLECTOR="

rem Java 19 and later keep an archive from which classes load faster; older ones skip the option.
"%JAVA%" "@%LIB_DIR%\java.options" %COLLECTOR% -XX:+IgnoreUnrecognizedVMOptions ^
  -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%TEMP%\lipfield-classes.jsa" %JAVA_OPTS% ^
  -cp "%LIB_DIR%\*;%BUNDLES%\*;%BUNDLES%\watch\*;%BUNDLES%\shell\*" ^
  org.lipfield.launcher.Main %*
exit /b %ERRORLEVEL%

:missing
echo lipfield: no Java was found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
