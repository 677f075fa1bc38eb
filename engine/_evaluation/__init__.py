"""A rule set applied to one boat, or to an array of boats.

A `Run` works out values as they are asked for. An `Outcome` answers what follows from them, alike for one boat or
many: the verdict, what governs it, what is missing and what is provisional. `Findings` gives one boat's outcome as
records, with the trace behind them.
"""
