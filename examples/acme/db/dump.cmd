@echo off
rem SUMMARY: Print a table as SQL
rem ARGUMENT: <table:users|orders|invoices>  Which table

echo CREATE TABLE %CLITREE_ARG_TABLE% (id integer PRIMARY KEY);
