import factors.common._aliases  # noqa: F401  (keeps released import paths working)
