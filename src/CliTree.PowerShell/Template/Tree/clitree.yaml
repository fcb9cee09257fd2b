version: 1
summary: The TREE command
release: 0.1.0
description: |
  Each script in this folder is a command of `{{tree}}`, and each folder is a group.
