"""`python -m lcgen`."""

from lcgen._cli import main

main()
