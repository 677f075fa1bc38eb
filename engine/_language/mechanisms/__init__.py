"""The ways to define a symbol beyond a plain formula, one to a file. A new file here is found by itself."""
