"""Print a random UUID."""

import uuid

print(uuid.uuid4())
