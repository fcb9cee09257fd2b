# Say hello to someone.
param([string] $Name = 'world')

"Hello, $Name"
