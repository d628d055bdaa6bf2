@echo off
rem Runs Gooseberry, after building it if these very sources have not been built yet.
rem JAVA_HOME chooses the JDK. GOOSEBERRY_OPTS adds JVM options, such as -Xmx4g.
setlocal EnableExtensions DisableDelayedExpansion

rem The command's own code for "could not run", since its other codes are verdicts.
set "failure=1"
if "%~1"=="judge" set "failure=2"
if "%~1"=="check" set "failure=3"
if "%~1"=="validate" set "failure=3"

rem Java's command line loses the letters that the system's code page lacks. So the project goes by
rem its short name, or by none, and the arguments go in a variable too.
set "root=%~dps0"
if /i "%~dp0"=="%CD%\" set "root=.\"
set GOOSEBERRY_ARGUMENTS=%*

for %%j in (java.exe) do set "java=%%~$PATH:j"
set "origin=the PATH, as JAVA_HOME is not set"
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME set "origin=JAVA_HOME"
set "advice=install a JDK, 17 or later, and set JAVA_HOME to its folder"
set problem=no java.exe on %origin%: %advice%
if defined JAVA_HOME set problem=JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe: %advice%
if not exist "%java%" goto fail
set problem="%java%", from %origin%, is too old or cannot start: %advice%
rem Java 17 is the first to know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1 || ("%java%" -version <nul & goto fail)

rem Each run takes a new folder, and each build stays in its own, so no run disturbs another.
set problem=run the gooseberry.cmd in the project, with the right to write there, not "%~f0"
if not exist "%~dp0pom.xml" goto fail
pushd "%~dps0"
:new_folder
set "new=target\launcher\cmd-%RANDOM%"
mkdir "%new%" 2>nul || if exist "%new%" (goto new_folder) else goto leave

rem A build serves as long as the sources, joined into one text, stay the same.
set "files=pom.xml LICENSE examples\sample.in solutions\Main.java solutions\main.cpp"
(for %%f in (%files%) do type "%%f") >"%new%\sources"
(for /r src\main %%f in (*) do echo "%%~nxf" & type "%%f") >>"%new%\sources"
set "build=%new%"
for /d %%b in (target\launcher\cmd-*) do if exist "%%b\gooseberry.jar" (
  fc "%new%\sources" "%%b\sources" <nul >nul 2>&1
  if errorlevel 1 (rmdir /s /q "%%b" 2>nul) else set "build=%%b"
)
if not "%build%"=="%new%" (rmdir /s /q "%new%" & goto run)

set problem=no mvn on the PATH: install Maven, 3.6.3 or later, and add its bin folder to the PATH
where mvn <nul >nul 2>&1 || goto discard
>&2 echo gooseberry: building, which takes a few seconds
mkdir "%new%\examples" "%new%\solutions"
for %%f in (%files%) do copy "%%f" "%new%\%%f" >nul
xcopy src\main "%new%\src\main" /e /i /q <nul >nul
set problem=the build failed with "%java%", from %origin%: it needs a JDK, not a JRE, and Maven 3.6.3 or later
pushd "%new%"
call mvn -B -q -Dlauncher package <nul >log 2>&1 && move target\gooseberry.jar gooseberry.jar >nul
popd
if not exist "%new%\gooseberry.jar" (type "%new%\log" >&2 & goto discard)

:run
popd
set program=%GOOSEBERRY_OPTS% "-Dgooseberry.launcher=%root%gooseberry.cmd" -jar "%root%%build%\gooseberry.jar"
rem A JVM that cannot start exits with 1, like a verdict, so it is tried first.
set problem="%java%", from %origin%, cannot start with %program%
"%java%" --dry-run %program% <nul >&2 || goto fail
"%java%" %program% %*
exit /b %errorlevel%

:discard
rmdir /s /q "%new%"
:leave
popd
:fail
>&2 echo gooseberry: %problem%
exit /b %failure%
