"""Why a boat misses a category, what it would take, and how firm its verdict is. All of it comes from one solver."""
