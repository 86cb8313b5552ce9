"""The `fitted` model: gcadd's own tables, and models that users fit to their data."""
