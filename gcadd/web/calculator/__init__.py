"""The front page's calculator. Its script calls `results` on every keystroke, and the others on demand."""
