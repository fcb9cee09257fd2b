"""Print a random UUID."""

import argparse
import uuid

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--count", type=int, default=1, help="how many to print")
parser.add_argument("--form", choices=["hex", "urn"], help="another spelling")
args = parser.parse_args()

for _ in range(args.count):
    made = uuid.uuid4()
    print(getattr(made, args.form) if args.form else made)
