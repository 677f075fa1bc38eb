"""Questions that take more than one assessment. The answers are data; `_output` puts them into words."""
