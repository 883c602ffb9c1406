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
(set JAVA_ & set JDK_JAVA_ & set _JAVA_) 2>nul | findstr /r "+Use.*GC" >nul && set "COLLECTOR="

rem Java 19 and later keep an archive from which classes load faster. An older one makes none, and
rem would do without its own if it were told of this one.
set ARCHIVE=-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%TEMP%\lipfield-classes.jsa"
"%JAVA%" -fullversion 2>&1 | findstr /r "version..1[78][.+]" >nul && set "ARCHIVE="

"%JAVA%" "@%LIB_DIR%\java.options" %COLLECTOR% %ARCHIVE% %JAVA_OPTS% ^
  -cp "%LIB_DIR%\*;%BUNDLES%\*;%BUNDLES%\watch\*;%BUNDLES%\shell\*" ^
  org.lipfield.launcher.Main %*
exit /b %ERRORLEVEL%

:missing
echo lipfield: no Java was found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
