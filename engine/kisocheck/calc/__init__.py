"""The numerical core: pure functions, SI arrays in and out. Importing a module registers its functions."""
