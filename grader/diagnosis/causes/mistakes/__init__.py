"""What may go wrong in a derivation, by subject. Each module yields a `Change` for every way of doing it."""
