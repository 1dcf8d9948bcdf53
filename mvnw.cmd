@echo off
rem Runs Maven: an installed 3.8 or newer where there is one, else the release in .mvn\wrapper, downloaded once.
rem It needs curl.exe and tar.exe, which Windows has had since version 10 1803.
setlocal

for %%m in (mvn.cmd) do set "maven=%%~$PATH:m"
call mvn -B -v 2>nul | findstr /r /c:"Apache Maven 3\.[89]\." /c:"Apache Maven 3\.[1-9][0-9]\." /c:"Apache Maven [4-9]\." >nul && goto run

for /f "usebackq tokens=1,* delims==" %%a in ("%~dp0.mvn\wrapper\maven-wrapper.properties") do set "%%a=%%b"
for %%f in ("%distributionUrl:/=\%") do set "release=%%~nxf"
set "release=%release:-bin.tar.gz=%"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "home_of_maven=%MAVEN_USER_HOME%\wrapper\%release%"
set "maven=%home_of_maven%\bin\mvn.cmd"
if exist "%maven%" goto run

echo Downloading %distributionUrl% 1>&2
set "scratch=%home_of_maven%.%RANDOM%"
mkdir "%scratch%" || exit /b 1
curl.exe -fsSL -o "%scratch%\maven.tar.gz" "%distributionUrl%" || goto failed
certutil -hashfile "%scratch%\maven.tar.gz" SHA256 | findstr /i /c:"%distributionSha256Sum%" >nul || goto mismatch
"%SystemRoot%\System32\tar.exe" -xzf "%scratch%\maven.tar.gz" -C "%scratch%" || goto failed
move "%scratch%\%release%" "%home_of_maven%" >nul || goto failed
rmdir /s /q "%scratch%"

:run
call "%maven%" %*
exit /b %ERRORLEVEL%

:mismatch
echo The download does not match distributionSha256Sum. 1>&2
:failed
rmdir /s /q "%scratch%"
exit /b 1
