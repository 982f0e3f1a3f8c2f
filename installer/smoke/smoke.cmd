@echo off
rem Runs smoke.scr in AutoCAD's console on a copy of a sample. Exits with 0 if every check passed.
setlocal
set "ACAD=%~1"
if not exist "%ACAD%\accoreconsole.exe" (
  echo Usage: smoke.cmd "C:\Program Files\Autodesk\AutoCAD 2026"
  exit /b 2
)

set "FRAMEWORK=net8.0"
if not "%ACAD:2027=%" == "%ACAD%" set "FRAMEWORK=net10.0"
if not exist "%~dp0..\net8.0\Placement.AutoCad.dll" set "FRAMEWORK=net10.0"
for %%F in ("%~dp0..\%FRAMEWORK%\Placement.AutoCad.dll") do set "PLACEMENT_SMOKE_ADAPTER=%%~fF"

set "WORK=%TEMP%\PlacementAddin-smoke-%RANDOM%"
set "PLACEMENT_SMOKE_LOG=%WORK%\smoke.log"
mkdir "%WORK%"
copy "%~dp0..\samples\machine-shop.dxf" "%WORK%\machine-shop.dxf" >nul
"%ACAD%\accoreconsole.exe" /i "%WORK%\machine-shop.dxf" /s "%~dp0smoke.scr"

echo.
type "%PLACEMENT_SMOKE_LOG%"
find "SMOKE TEST PASSED" "%PLACEMENT_SMOKE_LOG%" >nul
set "RESULT=%ERRORLEVEL%"
rmdir /s /q "%WORK%"
exit /b %RESULT%
