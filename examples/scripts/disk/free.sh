#!/bin/sh
# free - Show the free space on each disk
df -h "$@"
