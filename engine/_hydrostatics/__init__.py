"""From a hull mesh to measurements and righting curves. It knows no clause: the rules say what each feeds.

Lengths are in metres, with x forward, y to port and z up. Heel is positive to starboard, and trim by the bow.
"""
