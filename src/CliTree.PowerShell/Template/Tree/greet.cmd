@echo off
rem SUMMARY: Greet someone, from cmd
rem OPTION: -s, --style <casual|formal>  How to put it [default: casual]
rem ARGUMENT: [<name>]  Whom to greet [default: world]
rem EXAMPLE: {{command}} team --style formal

rem Windows runs this file, and other systems run greet.sh.
rem CliTree has checked the line, and hands over the values. Delayed expansion keeps them as text.
setlocal EnableDelayedExpansion
if "!CLITREE_OPT_STYLE!" == "formal" (
  echo Good day, !CLITREE_ARG_NAME!.
) else (
  echo Hi, !CLITREE_ARG_NAME!.
)
