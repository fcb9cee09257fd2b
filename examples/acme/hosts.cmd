@echo off
rem SUMMARY: List the servers and their load
rem OUTPUT: json
rem COLUMNS: Name, Role, Load

echo {"Name": "web-1", "Role": "web", "Load": 0.4}
echo {"Name": "web-2", "Role": "web", "Load": 3.1}
echo {"Name": "db-1", "Role": "database", "Load": 2.6}
