"""`gcadd-build refit`: write what the fits and their validation give to gcadd/data."""
