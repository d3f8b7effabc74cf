"""The order in which each channel's momenta are drawn."""
