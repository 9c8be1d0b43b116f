@echo off
rem Double-click to open Bazbin's page. With arguments it is the command: Bazbin.bat check model.e2k
setlocal
set "PY="
for %%P in ("py -3.13" "py -3.12" "py -3.11" "py -3" "python") do (
    if not defined PY (
        %%~P -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1 && set "PY=%%~P"
    )
)
if not defined PY (
    start "" "%~dp0docs\no-python.html"
    echo Bazbin needs Python 3.11 or later, from python.org.
    pause
    exit /b 2
)
if not "%~1"=="" goto command
%PY% "%~dp0tools\install.py" serve --lang fa
if errorlevel 1 pause
exit /b

:command
%PY% "%~dp0tools\install.py" %*
exit /b %errorlevel%
