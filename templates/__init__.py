"""The Jinja templates of a process folder. All of the C lives here."""
