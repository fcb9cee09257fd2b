"""Writes seeded argparse and click programs into a folder, and prints as JSON what the libraries accept for each."""
import contextlib
import io
import json
import pathlib
import random
import runpy
import sys

NAMES = ["all", "branch", "count", "dry-run", "env", "force", "jobs", "keep_going", "mode", "out"]
COMMANDS = ["add", "list_all", "push", "show"]
VALUES = ["red", "green", "blue", "7"]
FLAGS = [f"--{start}{name}" for name in NAMES for start in ("", "no-")] + [f"-{name[0]}" for name in NAMES]


def call(function, arguments):
    gap = random.choice([", ", ",\n        ", ",  # a remark, with '--quotes')\n        "])
    return f"{function}({gap.join(arguments)})"


def declarations(names, kinds):
    for name in names:
        flags = [f"--{name}"] + random.choice([[], [f"-{name[0]}"]])
        random.shuffle(flags)
        choices = random.choice([repr(random.sample(VALUES[:3], 2)), "TINTS"])
        extra = random.choice(kinds).format(choices=choices)
        if extra == "negatable":
            flags, extra = [f"--{name}/--no-{name}"], ""
        yield [repr(flag) for flag in flags] + [extra] * bool(extra) + [f'help="Sets {name}, unlike --other"']


def argparse_lines(parser, depth):
    kinds = ["", "type=int", "choices={choices}", "action='store_true'", "action='count'", "action='append'",
             "action=argparse.BooleanOptionalAction"]
    for arguments in declarations(random.sample(NAMES[:-2], random.randint(0, 4)), kinds):
        owner = random.choice([parser, parser, f"{parser}.add_argument_group('more')"])
        yield from random.choice([
            [call(f"{owner}.add_argument", arguments)],
            [f"group = {owner}", call("group.add_argument", arguments)],
            [f"add = {parser}.add_argument", call("add", arguments)],
        ])
    if random.random() < 0.3:
        yield f"common({parser})"
    if depth < 2 and random.random() < 0.6:
        yield f"commands{depth} = {parser}.add_subparsers()"
        for name in random.sample(COMMANDS, 2):
            extra = random.choice([[], ["parents=[shared]"], [f"aliases=[{name[:2]!r}]"]])
            yield f"sub{depth} = " + call(f"commands{depth}.add_parser", [repr(name), "allow_abbrev=False"] + extra)
            yield from argparse_lines(f"sub{depth}", depth + 1)


def argparse_program():
    body = "".join(f"    {line}\n" for line in argparse_lines("parser", 0))
    return f"""import argparse
TINTS = ("red", "blue")
def common(to):
    to.add_argument("--mode", choices=TINTS)
shared = argparse.ArgumentParser(add_help=False)
shared.add_argument("-o", "--out")
def main(words):
    parser = argparse.ArgumentParser(allow_abbrev=False)
{body}    parser.parse_args(words)
"""


def click_lines(name, group, depth):
    kinds = ["", "type=int", "type=click.Choice({choices})", "is_flag=True", "count=True", "negatable"]
    is_group = depth < 2 and random.random() < 0.6
    is_added = group and random.random() < 0.4
    function = name if depth < 2 else f"{group}_{name}"
    arguments = [repr(name)] * (depth == 2) + ["invoke_without_command=True"] * is_group
    yield "@" + call(f"{'click' if is_added or not group else group}.{'group' if is_group else 'command'}", arguments)
    if random.random() < 0.3:
        yield "@shared"
    for arguments in declarations(random.sample(NAMES[:-1], random.randint(0, 4)), kinds):
        yield "@" + call("click.option", arguments)
    yield f"def {function}(**values):\n    pass"
    if is_added:
        yield f"{group}.add_command({function})"
    for inner in random.sample(COMMANDS, 2) if is_group else []:
        yield from click_lines(inner, function, depth + 1)


def click_program():
    head = 'import click\nTINTS = ["red", "blue"]\nshared = click.option("-o", "--out")\n'
    return head + "\n".join(click_lines("main", None, 0)) + "\n"


def accepts(main, words):
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        try:
            main(words)
        except SystemExit as end:
            return not end.code
    return True


def levels(main, path):
    """What is accepted after these subcommands, then after each that may follow them."""
    tried = {spelling for name in COMMANDS for spelling in (name, name[:2], name.replace("_", "-"))}
    commands = sorted(name for name in tried if accepts(main, path + [name]))
    flags, choices = [], {}
    for flag in FLAGS:
        values = [value for value in VALUES if accepts(main, path + [flag, value])]
        if values or accepts(main, path + [flag]):
            flags.append(flag)
        if values and "7" not in values:
            choices[flag] = values
    yield {"path": path, "commands": commands, "flags": flags, "choices": choices}
    for name in commands:
        if len(name) > 2:
            yield from levels(main, path + [name])


library, count, folder = sys.argv[1:]
random.seed(1)
accepted = {}
for number in range(int(count)):
    file = pathlib.Path(folder, f"p{number}.py")
    file.write_text("#!/usr/bin/env python3\n" + {"argparse": argparse_program, "click": click_program}[library]())
    file.chmod(0o755)
    accepted[file.stem] = list(levels(runpy.run_path(str(file))["main"], []))
json.dump(accepted, sys.stdout)
