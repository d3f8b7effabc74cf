"""From the analysis to the text of a process folder."""
