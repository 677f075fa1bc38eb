"""What each screen and report says, as a document."""
