"""From a typed process to its subprocesses, their symmetries and their channels."""
