#!/bin/sh
# SUMMARY: Greet someone, from sh
# OPTION: -s, --style <casual|formal>  How to put it [default: casual]
# ARGUMENT: [<name>]  Whom to greet [default: world]
# EXAMPLE: {{command}} team --style formal

# CliTree has checked the line, and hands over the values.
case $CLITREE_OPT_STYLE in
  formal) printf 'Good day, %s.\n' "$CLITREE_ARG_NAME" ;;
  *) printf 'Hi, %s!\n' "$CLITREE_ARG_NAME" ;;
esac
