"""Why a boat misses a category, what it would take, and how firm its verdict is.

A `Variable` is something that can be changed. A `Trial` is the boat after a change, or an array of boats with one
change each. The solver finds, by such trials, the value at which a goal starts or ceases to hold. Every other module
here sets it a goal of its own.
"""
