"""`python -m lcgen`."""

from lcgen.cli import main

main()
