"""Advice in words. Each sentence is written once, into a public record, which JSON, screens and reports all show."""
