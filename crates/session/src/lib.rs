//! A CPC in use: starting it, typing on it and reading its screen.
