// Empty: cargo needs a target in order to build the dependencies.
