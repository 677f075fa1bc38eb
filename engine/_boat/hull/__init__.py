"""Measuring a boat's hull mesh, and handing the measurements to the rules as inputs."""
