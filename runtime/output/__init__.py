"""A run's files: events, summary and report."""
