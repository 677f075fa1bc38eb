"""A rule set applied to a boat: values, checks, verdict and trace."""
