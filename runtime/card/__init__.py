"""The run card: its keys, and how the settings that a user gives are read and checked."""
