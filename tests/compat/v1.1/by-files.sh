#!/bin/sh
# Release 1.1: a program that reads the plain format from one file, and writes rows to another.
awk 'NR > 2 && !/^#/ { print 0, y + 0; y += $2 }' "$1" >"$2"
