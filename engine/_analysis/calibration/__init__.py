"""`righting calibrate`: the values of some numbers that best serve an aim, over a fleet."""
