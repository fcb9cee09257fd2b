#!/bin/sh
# Summary: Print a table as SQL
# Usage: acme db dump <table>
#
# Written in the style of sub and rbenv: the rest of this comment is the
# help, and the script answers Tab itself.

# Provide acme completions
if [ "$1" = --complete ]; then
  printf '%s\n' users orders invoices
  exit
fi

[ $# -eq 1 ] || { echo "usage: $CLITREE_NAME $CLITREE_COMMAND <table>" >&2; exit 2; }
echo "CREATE TABLE $1 (id integer PRIMARY KEY);"
