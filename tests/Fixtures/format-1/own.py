"""Named by a profile that is only read, never run."""
