"""Group counts to estimates."""
