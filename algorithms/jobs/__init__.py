"""What each algorithm does when it runs: read, call `core`, write. A module here has `execute(run)`."""
