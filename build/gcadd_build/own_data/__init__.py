"""`gcadd-build fit`: a model and a report from a user's measurements. Needs only the extra "fit"."""
