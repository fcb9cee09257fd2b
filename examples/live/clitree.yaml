# yaml-language-server: $schema=../../docs/clitree.schema.json
version: 1
summary: Tell viewers what the stream is about
description: >
  A mode is one thing that you do on stream. It has an emoji, a status, a default status, a category, tags and a
  description. Switching to a mode sends its title, category and tags to Twitch, through the `twitch` program.


  This example has not been run against Twitch, GitHub or X. Its tests use stand-ins for their programs.


  To try it from the repository's root: `Register-CliTree live ./examples/live`.
default: title
commands:
  list: { aliases: [modes] }
  switch: { aliases: [mode] }
headings:
  Modes: [create, set, delete, list, import, categories]
  On air: [switch, status, title, about, twitch, github, post]
settings:
  modes: { type: any, summary: Every mode by name }
  categories: { type: any, summary: The names of Twitch's categories by id }
  maxstatus: { type: int, default: 80, min: 1, flag: false, summary: The most characters in a status }
  twitch.id: { pattern: '^[0-9]+$', flag: false, summary: Your channel's number }
  twitch.name: { pattern: '^\w+$', flag: false, summary: Your login }
  twitch.default-category: { pattern: '^[0-9]+$', flag: false, summary: The category of a mode that has none }
variables:
  current: { summary: The mode that is on air }
