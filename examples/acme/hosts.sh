#!/bin/sh
# SUMMARY: List the servers and their load
# OUTPUT: json
# COLUMNS: Name, Role, Load

cat <<'JSON'
{"Name": "web-1", "Role": "web", "Load": 0.4}
{"Name": "web-2", "Role": "web", "Load": 3.1}
{"Name": "db-1", "Role": "database", "Load": 2.6}
JSON
