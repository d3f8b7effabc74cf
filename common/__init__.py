"""What every layer may use: errors, limits, format versions, safe files, text, and the tables of names."""
