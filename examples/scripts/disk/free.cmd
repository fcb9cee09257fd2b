@echo off
rem free - Show the free space on each disk
pwsh -NoProfile -Command "Get-PSDrive -PSProvider FileSystem | Format-Table @{n='Filesystem';e='Name'}, Used, @{n='Avail';e='Free'}, @{n='Mounted on';e='Root'}"
