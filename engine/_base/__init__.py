"""What every layer may use: errors, safe files, the curve, and the printing of numbers."""
